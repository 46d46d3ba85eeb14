"""A study's lives as a sample, its Weibull fit, and what replacing would cost."""
