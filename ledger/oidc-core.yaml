title: OpenID Connect Core 1.0
requirements:
  - section: '2'
    level: must
    rule: An ID token has iss, sub, aud, exp and iat, for every app and grant.
    scenarios:
      [
        IDT-030a,
        IDT-030b,
        IDT-030c,
        IDT-030d,
        IDT-030e,
        IDT-070,
        IDT-072,
        IDT-074,
        IDT-076,
        ANS-160,
        IDT-085,
        ANS-060,
        IDT-055,
      ]
  - section: '2'
    level: must
    rule: An ID token has the nonce of its request, unchanged.
    scenarios: [IDT-030f, IDT-032, AUT-560, AUT-720, AUT-805, AUT-570, IDT-080]
  - section: '2'
    level: must
    rule: A user's sub is stable for an app.
    scenarios: [IDT-040]
  - section: '2'
    level: must
    rule: No two users have the same sub.
    scenarios: [IDT-045, ANS-170]
  - section: '2'
    level: must
    rule: A sub is never given to a later user.
    unobservable: It would take deleting a user and watching every later one.
  - section: '2'
    level: must
    rule: An ID token is signed.
    scenarios: [IDT-020, IDT-110, IDT-150]
  - section: '2'
    level: must
    rule: An encrypted ID token is signed first.
    notCovered: The environment holds no key with which to decrypt.
  - section: '2'
    level: must
    rule: An azp is the id of the app.
    scenarios: [IDT-035]
  - section: '2'
    level: must
    rule: auth_time is the time of the latest login.
    scenarios: [OID-226, OID-228, OID-250, OID-252, OID-266, OID-280, OID-282, OID-284]
  - section: '2'
    level: must
    rule: acr is a text, and amr a list of texts.
    scenarios: [IDT-037]
  - section: '2'
    level: must
    rule: A registered acr name keeps its meaning.
    unobservable: How strong a login was cannot be seen from the token.
  - section: '2'
    level: should
    rule: acr and amr have registered values or, for acr, a URI.
    notCovered: Neither claim is read.
  - section: '2'
    level: should
    rule: The header of an ID token brings no key and no key address.
    scenarios: [IDT-027]
  - section: '3.1.2.1'
    level: must
    rule: The authorization endpoint takes GET and POST.
    scenarios: [OID-010]
  - section: '3.1.2.1'
    level: must
    rule: The nonce is optional in the code flow.
    scenarios: [OID-020]
  - section: '3.1.2.1'
    level: must
    rule: prompt=none with any other value is an error.
    scenarios: [OID-120]
  - section: '3.1.2.1'
    level: must
    rule: A login older than max_age is repeated, and max_age may be 0.
    scenarios: [OID-210, OID-212, OID-215, OID-245, OID-254, OID-262]
  - section: '3.1.2.1'
    level: must
    rule: With max_age, the ID token has auth_time.
    scenarios: [OID-220]
  - section: '3.1.2.1'
    level: should
    rule: prompt=none succeeds for the user whom id_token_hint names, if that user is signed in.
    scenarios: [OID-110]
  - section: '3.1.2.1'
    level: should
    rule: prompt=consent asks for consent.
    scenarios: [OID-230, OID-258, OID-264]
  - section: '3.1.2.1'
    level: must
    rule: A consent or a choice of account that was asked for and cannot be had is an error.
    unobservable: Nothing outside the server shows that it could not ask.
  - section: '3.1.2.1'
    level: should
    rule: prompt=select_account offers a choice of accounts.
    unobservable: No rule tells such a page from another.
  - section: '3.1.2.1'
    level: should
    rule: Pages suit the display that was asked for.
    unobservable: It is a matter of taste.
  - section: '3.1.2.1'
    level: should
    rule: A scope that the server does not know is ignored.
    notCovered: RFC 6749 lets the server refuse it, so both are accepted.
  - section: '3.1.2.2'
    level: must
    rule: A request that lacks redirect_uri is refused.
    scenarios: [OID-060]
  - section: '3.1.2.2'
    level: must
    rule: A request for an ID token through the browser that lacks a nonce is refused.
    scenarios: [IDT-130, IDT-135, IDT-132]
  - section: '3.1.2.2'
    level: must
    rule: No token is issued for another user than the one whom id_token_hint names.
    scenarios: [OID-130, OID-132, OID-133a, OID-133b, OID-134]
  - section: '3.1.2.2'
    level: must
    rule: No token is issued for another user than the one whom a claims request for sub names.
    scenarios: [OID-135, OID-133c]
  - section: '3.1.2.2'
    level: must
    rule: An id_token_hint has to be the server's own.
    scenarios: [OID-140]
  - section: '3.1.2.2'
    level: should
    rule: An id_token_hint that has expired is accepted.
    scenarios: [OID-112]
  - section: '3.1.2.2'
    level: should
    rule: A parameter that the server does not use, such as login_hint, is ignored.
    scenarios: [OID-035]
  - section: '3.1.2.3'
    level: must
    rule: prompt=none shows no page, and is an error where nobody is signed in.
    scenarios: [OID-100, OID-105, OID-107, OID-102, OID-103, ANS-070, AUT-801]
  - section: '3.1.2.3'
    level: must
    rule: prompt=login authenticates the user again.
    scenarios: [OID-200, OID-240, OID-260]
  - section: '3.1.2.4'
    level: must
    rule: A decision to authorize is obtained before anything is released.
    unobservable: An administrator may have consented for the user.
  - section: '3.1.2.5'
    level: must
    rule: The answer travels in the response mode that was asked for.
    scenarios: [OID-040]
  - section: '3.1.2.6'
    level: should
    rule: An error has no other parameters than its own and the state.
    notCovered: Later texts add to it, as RFC 9207 does with iss.
  - section: '3.1.2.6'
    level: must
    rule: An error travels in the response mode that was asked for.
    scenarios: [AUT-238, AUT-239, AUT-801]
  - section: '3.1.3.3'
    level: must
    rule: The token response has an ID token.
    scenarios: [IDT-010]
  - section: '3.1.3.3'
    level: must
    rule: The token type is Bearer, unless another was agreed on.
    scenarios: [IDT-012]
  - section: '3.1.3.6'
    level: must
    rule: An at_hash from the token endpoint is that of the access token beside it.
    scenarios: [IDT-047, IDT-058]
  - section: '3.2.2.1'
    level: must
    rule: Only a native app gets tokens at a plain HTTP address.
    notCovered: No scenario registers an implicit app.
  - section: '3.2.2.5'
    level: must
    rule: The answer has what the response type names, in the fragment.
    scenarios: [IDT-100, IDT-102a]
  - section: '3.2.2.5'
    level: must
    rule: An ID token travels in the response mode that was asked for.
    scenarios: [IDT-103a]
  - section: '3.2.2.6'
    level: must
    rule: An error of the implicit or hybrid flow is in the fragment too.
    scenarios: [IDT-105]
  - section: '3.2.2.10'
    level: must
    rule: An ID token from the authorization endpoint has the nonce, and at_hash beside an access token.
    scenarios: [IDT-120a, IDT-120b, IDT-120c, IDT-120e]
  - section: '3.3.2.1'
    level: must
    rule: The nonce is optional for the response type code token.
    scenarios: [IDT-137]
  - section: '3.3.2.5'
    level: must
    rule: A hybrid answer has an access token only where its type names one, and travels in the mode that was asked for.
    scenarios: [IDT-102b, ANS-050, IDT-103b]
  - section: '3.3.2.11'
    level: must
    rule: An ID token that comes with a code has c_hash.
    scenarios: [IDT-120d]
  - section: '3.3.3.6'
    level: must
    rule: The two ID tokens of a hybrid flow have the same iss and sub.
    scenarios: [IDT-140]
  - section: '3.3.3.6'
    level: should
    rule: They agree on the login and on the user's details.
    notCovered: Only iss and sub are compared.
  - section: '5.1'
    level: must
    rule: The standard claims have their JSON types.
    scenarios: [UIN-050]
  - section: '5.1'
    level: must
    rule: An email address and a verified phone number have their standard forms.
    scenarios: [UIN-055]
  - section: '5.1'
    level: must
    rule: The picture claim leads to an image.
    notCovered: The suite fetches no address that a claim names.
  - section: '5.2'
    level: should
    rule: Language tags are matched loosely and in any case.
    unobservable: It takes a user with details in several languages.
  - section: '5.3'
    level: must
    rule: Userinfo takes GET and POST.
    scenarios: [UIN-010, UIN-020]
  - section: '5.3'
    level: must
    rule: Userinfo is a protected resource.
    scenarios: [UIN-100, UIN-102, UIN-104]
  - section: '5.3'
    level: should
    rule: Userinfo can be called from a script on another origin.
    unobservable: The text allows other methods than CORS, and a server may keep it to origins that the environment does not list.
  - section: '5.3'
    level: should
    rule: Userinfo takes only the token of a sign-in that still stands. The MUST in section 5.3.1 binds clients.
    scenarios: [UIN-125, UIN-130]
  - section: '5.3.2'
    level: must
    rule: Userinfo has the sub of the ID token.
    scenarios: [UIN-010, UIN-015, OVL-020]
  - section: '5.3.2'
    level: must
    rule: Userinfo is labelled application/json or application/jwt.
    scenarios: [UIN-030]
  - section: '5.3.2'
    level: must
    rule: Signed userinfo has iss and aud.
    scenarios: [UIN-060]
  - section: '5.3.2'
    level: must
    rule: Userinfo that is signed and encrypted is signed first.
    notCovered: The environment holds no key with which to decrypt.
  - section: '5.3.2'
    level: should
    rule: A claim with no value is left out.
    scenarios: [UIN-040]
  - section: '5.4'
    level: should
    rule: Scopes choose the claims. The section has no key word for it, so this only warns.
    scenarios: [UIN-110, UIN-120]
  - section: '5.5'
    level: must
    rule: Unknown members of a claims request are ignored.
    scenarios: [OID-038]
  - section: '5.5.1'
    level: must
    rule: An essential claim that is not returned causes no error.
    scenarios: [OID-037]
  - section: '5.5.1.1'
    level: must
    rule: An essential acr is met, or the sign-in fails.
    scenarios: [OID-229]
  - section: '5.6.2'
    level: must
    rule: Aggregated and distributed claims have their prescribed members.
    notCovered: Claims from other providers are not read.
  - section: '6.1'
    level: must
    rule: A request object is used, or else the request is refused.
    scenarios: [OID-050]
  - section: '6.1'
    level: must
    rule: The response_type in a request object is that of the link.
    notCovered: RFC 9101 has the link ignored instead, and a server does not say which text it follows.
  - section: '6.1'
    level: must
    rule: A server with no request objects answers request_not_supported.
    scenarios: [OID-055]
  - section: '6.2'
    level: must
    rule: A server that fetches no request objects answers request_uri_not_supported.
    notCovered: No scenario asks the server to fetch a URL.
  - section: '6.3.2'
    level: must
    rule: A request object has the algorithm that was registered for its app.
    notCovered: The environment does not say which was registered.
  - section: '8.1'
    level: must
    rule: A pairwise sub is the same within a sector, and differs between sectors.
    notCovered: The environment does not say which apps have pairwise identifiers.
  - section: '8.1'
    level: must
    rule: A pairwise sub cannot be reversed.
    unobservable: How it is made cannot be seen.
  - section: '8.1'
    level: must
    rule: A sector's document lists all of an app's redirect URIs.
    notCovered: No scenario asks the server to fetch a URL.
  - section: '9'
    level: must
    rule: A claim that the server does not know in a client's JWT is ignored.
    scenarios: [JWT-015]
  - section: '9'
    level: should
    rule: A client's JWT that is used again is refused. The MUST binds clients.
    scenarios: [JWT-040, CLI-415, JWT-060, JWT-065, JWT-070]
  - section: '10.1'
    level: must
    rule: The signing key is in the published key set.
    scenarios: [IDT-020, UIN-065]
  - section: '10.1'
    level: must
    rule: A public app's ID token is not signed with a shared secret.
    scenarios: [IDT-070]
  - section: '10.1'
    level: must
    rule: The key that signs is not one for encryption.
    scenarios: [IDT-020]
  - section: '10.1'
    level: must
    rule: With several keys, the header has a kid.
    scenarios: [IDT-025]
  - section: '10.1.1'
    level: should
    rule: A retired key stays in the set for a while.
    unobservable: It takes a rotation.
  - section: '10.2'
    level: must
    rule: What is encrypted for an app uses a key of that app, named by kid.
    notCovered: The environment holds no key with which to decrypt.
  - section: '11'
    level: must
    rule: offline_access is granted only with consent.
    unobservable: Other conditions, which only the deployment knows, may stand in for it.
  - section: '11'
    level: must
    rule: offline_access is ignored where no code is issued.
    scenarios: [OID-080]
  - section: '12.2'
    level: must
    rule: An ID token from a refresh keeps iss, sub, aud and auth_time.
    scenarios: [IDT-050, IDT-052, AUT-750]
  - section: '12.2'
    level: must
    rule: Its iat is the time of the refresh.
    scenarios: [IDT-054]
  - section: '12.2'
    level: must
    rule: A nonce in it is that of the sign-in.
    scenarios: [IDT-056]
  - section: '12.2'
    level: should
    rule: It has no nonce.
    notCovered: The right nonce does no harm, and only a wrong one is judged.
  - section: '14'
    level: must
    rule: Texts are compared code point by code point, with no Unicode normalization.
    notCovered: It would take an app or a scope whose name is not ASCII.
  - section: '15.1'
    level: must
    rule: display, ui_locales, claims_locales and acr_values cause no error.
    scenarios: [OID-030]
  - section: '15.1'
    level: must
    rule: ID tokens can be signed with RS256.
    scenarios: [DIS-040]
  - section: '15.1'
    level: must
    rule: auth_time is returned when the claims parameter asks for it.
    scenarios: [OID-223]
  - section: '15.2'
    level: must
    rule: A server that apps register with by themselves offers id_token, id_token token and request_uri.
    notCovered: RFC 9700 advises against the second, and a server does not say whether it means to be of this kind.
  - section: '16.19'
    level: must
    rule: A secret that serves as a key is long enough for its algorithm.
    notCovered: The secrets in the environment are not judged.
  - section: '16.22'
    level: must
    rule: The browser is never sent to the app with a 307.
    scenarios: [OID-070]
