# Writes the US tables from survexp.us in R's survival package (Debian: r-cran-survival).
# Run it in this folder: Rscript us-tables.R
library(survival)

credit <- paste(
  "National Center for Health Statistics (NCHS), United States Life Tables, gemeinfrei;",
  "entnommen dem R-Paket survival von Terry Therneau (survexp.us)."
)
death_probability <- function(age, sex, year) {
  daily_hazard <- unclass(survexp.us)[as.character(age), sex, as.character(year)]
  1 - exp(-365.25 * daily_hazard)
}
write_table <- function(id, title, source, order, ages, q) {
  header <- c(paste("# title:", title), paste("# source:", source), paste("# order:", order), "age,q")
  writeLines(c(header, sprintf("%d,%.6f", ages, q)), paste0(id, ".csv"), useBytes = TRUE)
}

for (sex in c("male", "female")) {
  letter <- substr(sex, 1, 1)
  people <- if (sex == "male") "Männer" else "Frauen"
  for (year in c(1940, 1960, 1980, 2000, 2010)) {
    write_table(
      paste0("us", year, letter), sprintf("USA %d, %s", year, people),
      paste("Periodentafel der Bevölkerung.", credit), "beobachtet",
      0:109, sapply(0:109, death_probability, sex, year)
    )
  }
  # Those born in 1900 are the generation whose life from 40 on lies wholly within the data.
  write_table(
    paste0("usjg1900", letter), sprintf("USA Jahrgang 1900, %s", people),
    paste(
      "Generationentafel ab Alter 40, abgeleitet aus den Periodentafeln 1940 bis 2009;",
      "Jahre zwischen zwei Volkszählungen sind dort zum Teil interpoliert.", credit
    ),
    "abgeleitet aus Beobachtungen",
    40:109, sapply(40:109, function(age) death_probability(age, sex, 1900 + age))
  )
}
