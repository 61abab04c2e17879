"""Historical spelling: rules, SAOB's notation and the variants they give."""
