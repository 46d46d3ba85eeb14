"""How a chart is drawn, and the charts that several pages share."""
