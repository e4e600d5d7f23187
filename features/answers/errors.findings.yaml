error-not-named:
  scenarios: [ANS-200]

error-text-characters:
  scenarios: [ANS-210, ANS-220]

error-status-wrong:
  scenarios: [ANS-230]

basic-challenge-missing:
  scenarios: [ANS-240]
  explainedBy:
    ANS-240: [CLI-090, CLI-020]

client-failure-misreported:
  scenarios: [ANS-250]
