
/* Where the points and the spectrum lie among the copies of the groups. */${places}
static const rf_product product = {${members}};
