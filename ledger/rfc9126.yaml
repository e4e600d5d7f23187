title: Pushed Authorization Requests
requirements:
  - section: '2'
    level: must
    rule: An app's JWT may have the issuer, the token endpoint or the push endpoint as its audience.
    scenarios: [PAR-025]
  - section: '2.1'
    level: must
    rule: The app is authenticated as at the token endpoint.
    scenarios: [CLI-260, PAR-020]
  - section: '2.1'
    level: must
    rule: A push with a request_uri is refused.
    scenarios: [PAR-030]
  - section: '2.2'
    level: must
    rule: A push is answered with 201, an unguessable request_uri and expires_in.
    scenarios: [PAR-010]
  - section: '2.2'
    level: must
    rule: A request_uri is bound to the app that pushed it.
    scenarios: [PAR-050, PAR-110, PAR-112]
  - section: '2.3'
    level: must
    rule: An app that has to sign is refused when it pushes a plain request.
    scenarios: [PAR-065]
  - section: '2.3'
    level: must
    rule: That refusal has status 400 and the error invalid_request.
    scenarios: [PAR-066]
  - section: '3'
    level: must
    rule: A pushed request object is verified.
    scenarios: [PAR-060]
  - section: '4'
    level: must
    rule: A request_uri stands for the pushed request, and only that.
    scenarios: [PAR-100, PAR-120, PAR-122, PAR-123, PAR-125, PAR-127, PAR-128]
  - section: '4'
    level: must
    rule: An app that has to push is refused otherwise.
    scenarios: [PAR-140, AUT-538a]
  - section: '4'
    level: must
    rule: An expired request_uri is refused.
    scenarios: [PAR-135, PAR-136]
  - section: '4'
    level: should
    rule: A request_uri works once.
    scenarios: [PAR-130, PAR-131, PAR-132]
  - section: '7.2'
    level: must
    rule: Only an authenticated app may push a new redirect URI.
    scenarios: [PAR-040]
