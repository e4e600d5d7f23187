response-type-widened:
  title: An app that may only have codes gets an access token beside one
  severity: high
  harm: Whoever writes a link gets a token through the browser, with no secret and no verifier.
  fix: Compare the whole response_type with those that the app is registered for, and not just one of its words.
  cwe: 863
  scenarios: [AUT-062]
  symptomOf: [implicit-grant-not-restricted]

token-in-query-on-request:
  title: A link can have its tokens put in the query
  severity: medium
  harm: Whoever writes a link makes the tokens end up in server logs and Referer headers.
  fix: Refuse response_mode=query with any response type that has token or id_token.
  cwe: 598
  scenarios: [IDT-107]
  symptomOf: [token-in-query]
