pages-can-be-framed:
  scenarios: [ANS-400]

framing-policy-missing:
  scenarios: [ANS-410]

referrer-leaks:
  scenarios: [ANS-420]

error-page-can-be-framed:
  title: The error pages of an authorization can be shown inside another site
  severity: low
  harm: Another site can pass off the server's page as part of its own, and hide any button on it.
  fix: "Send Content-Security-Policy: frame-ancestors 'none' with every page, also one that reports an error."
  cwe: 1021
  scenarios: [ANS-415]
  symptomOf: [pages-can-be-framed]
