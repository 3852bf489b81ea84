# English phrases. {name} stands for a value; $R_A = 0$ is a short formula with spaces between its parts.
# A key that starts with "blank." is what a worksheet prints in place of a phrase that would give an answer away.
