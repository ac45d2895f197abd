"""Parts whose faces are labelled by the modelling operation that made them."""
