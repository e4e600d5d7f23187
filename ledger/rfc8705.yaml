title: Mutual TLS
requirements:
  - section: '2'
    level: must
    rule: An app that authenticates by certificate needs its own, for a token and for a push.
    scenarios: [MTL-010, MTL-020, MTL-025, MTL-205]
  - section: '2'
    level: must
    rule: The same holds for revocation and introspection.
    scenarios: [MTL-026, MTL-027]
  - section: '2'
    level: must
    rule: A wrong certificate gets invalid_client.
    scenarios: [MTL-030]
  - section: '2.1'
    level: must
    rule: A certificate from an authority counts only with a valid chain.
    scenarios: [MTL-022a]
  - section: '2.1.2'
    level: must
    rule: An IP address in a certificate is compared as a number.
    notCovered: It would take a certificate from the server's own authority.
  - section: '2.2'
    level: must
    rule: A self-signed certificate counts only if it is a registered one.
    scenarios: [MTL-022b]
  - section: '3'
    level: must
    rule: An API refuses a bound token without its certificate.
    scenarios: [MTL-100, MTL-200]
  - section: '3'
    level: must
    rule: That refusal has status 401 and the error invalid_token.
    scenarios: [MTL-110, MTL-115]
  - section: '3.1'
    level: should
    rule: A bound token, or its introspection, has the certificate's thumbprint in cnf. Other ways may be agreed on.
    scenarios: [MTL-130, MTL-135, MTL-210]
  - section: '3.1'
    level: must
    rule: That thumbprint is in base64url, with no padding or other character.
    scenarios: [MTL-132]
  - section: '4'
    level: should
    rule: A public app's refresh token is bound to its certificate, and that is checked at each refresh.
    scenarios: [MTL-120, MTL-122, MTL-124]
  - section: '7.4'
    level: should
    rule: Only a few authorities are trusted for apps' certificates.
    unobservable: It would take a certificate from each other authority.
  - section: '7.5'
    level: should
    rule: Certificates are validated by an established library.
    unobservable: The server's code cannot be seen.
