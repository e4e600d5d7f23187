pkce-not-enforced:
  scenarios: [SEC-100]

pkce-downgrade:
  title: A verifier is accepted for a code that had no challenge
  severity: medium
  harm: Someone who strips the challenge from a link can plant that code in a victim's session, and the app does not notice.
  fix: Refuse an exchange that has a code_verifier when the code was issued without a code_challenge.
  cwe: 757
  promise: codes
  scenarios: [SEC-110, SEC-115]
  symptomOf: [SEC-100]
  explainedBy:
    SEC-110: [PKC-040a]

pkce-not-advertised:
  title: The metadata does not say that PKCE is supported
  severity: low
  harm: Apps that go by the metadata leave PKCE out, or refuse the server.
  fix: List S256 under code_challenge_methods_supported.
  scenarios: [SEC-120]

password-reposted:
  title: The browser is told to post the user's password again
  severity: high
  harm: The app at the end of the redirect receives the user's password.
  fix: After a form with credentials, redirect with status 303, never 307 or 308.
  cwe: 522
  promise: credentials
  scenarios: [SEC-200]

referrer-leaks:
  title: The login pages give their address away to other sites
  severity: low
  harm: Sites that the pages link to or load from learn the authorization request.
  fix: 'Send Referrer-Policy: no-referrer with the login and consent pages.'
  cwe: 200
  scenarios: [SEC-210]

authorization-endpoint-cors:
  title: Scripts on other sites may read the authorization endpoint
  severity: medium
  harm: A safeguard that keeps the endpoint's answers from other sites is missing.
  fix: Send no CORS headers from the authorization endpoint.
  cwe: 942
  scenarios: [SEC-220]

issuer-not-named:
  title: An answer does not name its issuer as promised
  severity: medium
  harm: An app that uses several servers can be tricked into sending a code to the wrong one.
  fix: Add iss, with exactly the issuer's identifier, to every authorization response, errors too.
  cwe: 346
  scenarios: [ISS-010, ISS-020]
  symptomOf: [MET-030]
