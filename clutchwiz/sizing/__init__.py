"""One iterate-until-safe stage for each part, and the two methods that run them."""
