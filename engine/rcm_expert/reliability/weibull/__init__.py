"""Fitting a Weibull distribution to lives: estimates, bounds and goodness of fit."""
