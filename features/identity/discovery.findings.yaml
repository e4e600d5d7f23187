openid-metadata-malformed:
  title: The OpenID metadata has the wrong form
  severity: low
  harm: Strict libraries cannot configure themselves.
  fix: Serve it as application/json with status 200, and leave out lists that are empty.
  scenarios: [DIS-010, DIS-060]
  symptomOf: [DIS-030a]

metadata-wrong-issuer:
  scenarios: [DIS-020]

openid-metadata-incomplete:
  title: The OpenID metadata lacks something that is required
  severity: medium
  harm: Apps cannot configure themselves, or cannot verify ID tokens.
  fix: Publish the endpoints, jwks_uri, the response and subject types, and RS256 among the algorithms for ID tokens.
  scenarios: [DIS-030, DIS-040]

openid-metadata-sparse:
  title: The OpenID metadata lacks recommended members
  severity: low
  harm: Developers have to find out by hand what the server offers.
  fix: Publish userinfo_endpoint, scopes_supported and claims_supported.
  scenarios: [DIS-050]
  symptomOf: [DIS-030]
