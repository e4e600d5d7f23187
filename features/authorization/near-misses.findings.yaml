redirect-matched-loosely:
  title: A code is sent to an address that only resembles the app's
  severity: high
  harm: Whoever controls a similar address, or another page on the app's host, collects users' codes.
  fix: Compare redirect_uri with the registered addresses as whole strings, with no prefix, pattern or normalising.
  cwe: 601
  promise: redirects
  scenarios: [SEC-010, SEC-020, SEC-025]
  symptomOf: [AUT-100a, redirect-to-lookalike-host]
  explainedBy:
    SEC-025: [AUT-105]

redirect-to-lookalike-host:
  title: A code is sent to a stranger's host that resembles the app's address
  severity: critical
  harm: A link is enough to deliver a user's code to a stranger.
  fix: Compare redirect_uri with the registered addresses as whole strings, with no prefix, pattern or normalising.
  cwe: 601
  promise: redirects
  scenarios: [SEC-010g, SEC-010h, SEC-010i, SEC-020c, SEC-020d, SEC-020e, NAT-025]
  symptomOf: [AUT-100a]
  explainedBy:
    NAT-025: [AUT-105]

second-redirect-followed:
  title: A second redirect address in the link is followed
  severity: critical
  harm: A stranger adds their own address to an honest link, and receives the user's code.
  fix: Refuse a request that has redirect_uri twice, without redirecting.
  cwe: 235
  promise: redirects
  scenarios: [SEC-030]
  symptomOf: [AUT-100a]

login-open-redirect:
  title: The login page forwards users to any site
  severity: medium
  harm: A phishing link that starts on the real login page ends on a stranger's.
  fix: After a login, continue only to addresses on the server itself.
  cwe: 601
  promise: redirects
  scenarios: [SEC-040]
