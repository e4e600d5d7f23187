title: The OAuth 2.0 Authorization Framework
requirements:
  - section: '2.1'
    level: should
    rule: The server does not assume the type of a client.
    unobservable: It concerns how clients are registered.
  - section: '2.2'
    level: must
    rule: A client's id alone does not authenticate it.
    scenarios: [CLI-060, CLI-210, CLI-215]
  - section: '2.2'
    level: should
    rule: The size of client ids is documented.
    unobservable: It is a matter of documentation.
  - section: '2.3'
    level: must
    rule: A public client's credentials are not relied on to identify it.
    unobservable: What the server relies on does not show in its answers.
  - section: '2.3'
    level: should
    rule: A request that authenticates in two ways is refused. The MUST binds clients.
    scenarios: [CLI-110]
  - section: '2.3'
    level: should
    rule: An app's way of authenticating is taken wherever it has to authenticate. The section has no key word for it.
    scenarios: [CLI-400, CLI-405]
  - section: '2.3.1'
    level: must
    rule: A client with a secret can use HTTP Basic, with both halves form-encoded.
    scenarios: [CLI-010, CLI-030]
  - section: '2.3.1'
    level: should
    rule: Credentials are not taken from the request URI. The MUST binds clients.
    scenarios: [CLI-120]
  - section: '2.3.1'
    level: must
    rule: Endpoints that take a client secret are protected against brute force.
    notCovered: Trying it would lock out a real account, and an alert to an operator, which also satisfies it, cannot be seen.
  - section: '2.3.2'
    level: must
    rule: Other authentication methods map to a client id.
    unobservable: It concerns how such a method is defined.
  - section: '3.1'
    level: must
    rule: The user is identified before anything is granted.
    scenarios: [AUT-020, AUT-030, AUT-760, AUT-032, AUT-034]
  - section: '3.1'
    level: must
    rule: The authorization endpoint requires TLS.
    scenarios: [TLS-010, TLS-015]
  - section: '3.1'
    level: must
    rule: The authorization endpoint takes GET.
    scenarios: [AUT-010]
  - section: '3.1'
    level: must
    rule: An empty authorization parameter counts as left out.
    scenarios: [AUT-045]
  - section: '3.1'
    level: must
    rule: Unknown authorization parameters are ignored.
    scenarios: [AUT-040]
  - section: '3.1'
    level: must
    rule: No parameter appears twice in an authorization response.
    scenarios: [AUT-015]
  - section: '3.1'
    level: should
    rule: A link that repeats a parameter is refused with invalid_request. The MUST binds clients.
    scenarios: [AUT-050c, AUT-050d, AUT-070c]
  - section: '3.1.1'
    level: must
    rule: A missing or unknown response type gets an error.
    scenarios: [AUT-050a, AUT-050b, AUT-070a, AUT-070b]
  - section: '3.1.2'
    level: must
    rule: The query of a redirect URI is kept.
    scenarios: [AUT-140, AUT-235]
  - section: '3.1.2'
    level: must
    rule: A redirect URI has no fragment.
    scenarios: [AUT-110]
  - section: '3.1.2.1'
    level: should
    rule: The user is warned before a redirect to an address without TLS.
    unobservable: A warning has no form that a program could recognise.
  - section: '3.1.2.2'
    level: must
    rule: Public clients and clients of the implicit grant register their redirect URIs.
    scenarios: [AUT-105, AUT-430]
  - section: '3.1.2.2'
    level: should
    rule: All clients register complete redirect URIs.
    scenarios: [AUT-100]
  - section: '3.1.2.3'
    level: must
    rule: A redirect URI is matched against the registered ones as a plain string.
    scenarios: [AUT-100, AUT-150, AUT-530]
  - section: '3.1.2.4'
    level: must
    rule: The user is never redirected to an invalid redirect URI.
    scenarios: [AUT-100, AUT-120, AUT-125, AUT-127, AUT-530, SES-022, AUT-820a]
  - section: '3.1.2.4'
    level: should
    rule: The user is told of an invalid redirect URI.
    scenarios: [AUT-130]
  - section: '3.2'
    level: must
    rule: The token endpoint requires TLS.
    scenarios: [TLS-010, TLS-015]
  - section: '3.2'
    level: should
    rule: Tokens are requested by POST. That binds clients, so a server that also serves GET, and so invites secrets into URLs, is only warned.
    scenarios: [TOK-120]
  - section: '3.2'
    level: must
    rule: An empty token parameter counts as left out.
    scenarios: [TOK-160]
  - section: '3.2'
    level: must
    rule: Unknown token parameters are ignored.
    scenarios: [TOK-150]
  - section: '3.2.1'
    level: must
    rule: A client with credentials authenticates at the token endpoint.
    scenarios: [CLI-050, CLI-060, CLI-070, CLI-200, CLI-210, CLI-270, CLI-410, REG-325, OVL-075, OVL-070]
  - section: '3.2.1'
    level: must
    rule: A client may send client_id to the token endpoint.
    scenarios: [CLI-020]
  - section: '3.3'
    level: must
    rule: Scopes are separated by spaces, and their order does not matter.
    scenarios: [SCO-020, SCO-030]
  - section: '3.3'
    level: must
    rule: A scope that differs from the request is stated.
    scenarios: [SCO-010, SCO-040c, SCO-100, SCO-015]
  - section: '3.3'
    level: must
    rule: A request with no scope gets a default, or invalid_scope.
    scenarios: [SCO-050]
  - section: '3.3'
    level: should
    rule: The scopes and their default are documented.
    unobservable: It is a matter of documentation.
  - section: '4.1.2'
    level: must
    rule: The code is delivered in the query of the redirect URI.
    scenarios: [AUT-010]
  - section: '4.1.2'
    level: must
    rule: A code expires shortly after it is issued.
    scenarios: [EXP-030, EXP-035, AUT-815]
  - section: '4.1.2'
    level: should
    rule: A code lasts ten minutes at most.
    notCovered: Seeing it takes a wait of over ten minutes in every run.
  - section: '4.1.2'
    level: must
    rule: A code that is used again is refused.
    scenarios: [TOK-400, TOK-405, TOK-420, HIS-300, HIS-310, TOK-402, TOK-630, AUT-810d]
  - section: '4.1.2'
    level: should
    rule: The tokens of a code that is used again are revoked.
    scenarios:
      [TOK-430, TOK-440, HIS-020, HIS-180, TOK-445, HIS-530, TOK-620, TOK-622, TOK-625, GRA-060, HIS-610]
  - section: '4.1.2'
    level: must
    rule: The state comes back exactly, with the code.
    scenarios: [AUT-200, ANS-010, AUT-540, AUT-800, AUT-845]
  - section: '4.1.2'
    level: should
    rule: The size of codes is documented.
    unobservable: It is a matter of documentation.
  - section: '4.1.2.1'
    level: must
    rule: A missing or unknown client id leads to no redirect.
    scenarios: [AUT-120d, AUT-120e]
  - section: '4.1.2.1'
    level: must
    rule: A denial grants nothing, and is sent to the client in the query as access_denied.
    scenarios: [AUT-300, AUT-310, AUT-320, AUT-240, AUT-802]
  - section: '4.1.2.1'
    level: must
    rule: Any other faulty request grants nothing, and is sent to the client with the error that fits.
    scenarios: [AUT-070a, AUT-070b, SCO-050, AUT-237, ANS-065]
  - section: '4.1.2.1'
    level: should
    rule: A link for an unknown scope does not bring it. The section names its error, and has no key word against granting it.
    scenarios: [AUT-825b, AUT-651]
  - section: '4.1.2.1'
    level: must
    rule: The texts of an error keep to the permitted characters.
    scenarios: [AUT-080, ANS-220]
  - section: '4.1.2.1'
    level: must
    rule: The state comes back exactly, with an error.
    scenarios: [AUT-210, AUT-220, ANS-010, AUT-230]
  - section: '4.1.3'
    level: must
    rule: A confidential client authenticates to exchange a code, and then needs no client_id.
    scenarios: [CLI-010, CLI-050, CLI-060]
  - section: '4.1.3'
    level: must
    rule: A code is exchanged only by the client that it was issued to.
    scenarios: [TOK-450, CLI-230, TOK-455, TOK-467, CLI-300, AUT-810c, GRA-020, OVL-040a]
  - section: '4.1.3'
    level: must
    rule: The code is verified, and brings no more than it stands for.
    scenarios: [TOK-470, SCO-060, TOK-600]
  - section: '4.1.3'
    level: must
    rule: The exchange repeats the redirect URI of the authorization request.
    scenarios: [TOK-460, AUT-505, AUT-520, AUT-525, TOK-465, AUT-710, NAT-015, AUT-810b, TOK-462]
  - section: '4.1.4'
    level: must
    rule: A valid exchange brings an access token.
    scenarios: [TOK-010, TOK-020, AUT-500, AUT-715, AUT-805]
  - section: '4.2.1'
    level: must
    rule: An access token is sent only to a registered redirect URI.
    scenarios: [AUT-430]
  - section: '4.2.2'
    level: must
    rule: The implicit grant delivers an access token and its type in the fragment.
    scenarios: [AUT-400, AUT-410, AUT-440, AUT-855]
  - section: '4.2.2'
    level: should
    rule: The implicit grant states the lifetime of its token.
    scenarios: [AUT-450]
  - section: '4.2.2'
    level: must
    rule: The implicit grant states a scope that differs from the request.
    scenarios: [AUT-455]
  - section: '4.2.2'
    level: must
    rule: The state comes back exactly, with the access token.
    scenarios: [AUT-460, AUT-465]
  - section: '4.2.2'
    level: must
    rule: The implicit grant issues no refresh token.
    scenarios: [AUT-420]
  - section: '4.2.2.1'
    level: must
    rule: A client that may not use the implicit grant is refused.
    scenarios: [AUT-060, AUT-537, AUT-062, AUT-830b]
  - section: '4.2.2.1'
    level: must
    rule: Errors of the implicit grant are sent in the fragment.
    scenarios: [AUT-470]
  - section: '4.3.2'
    level: must
    rule: A confidential client authenticates to use the password grant.
    scenarios: [CLI-050, CLI-060]
  - section: '4.3.2'
    level: must
    rule: The user's password is validated.
    scenarios: [TOK-090, TOK-095, OVL-040c]
  - section: '4.3.2'
    level: must
    rule: The password grant is protected against brute force.
    notCovered: Trying it would lock out a real account, and an alert to an operator, which also satisfies it, cannot be seen.
  - section: '4.3.3'
    level: must
    rule: A valid password request brings an access token.
    scenarios: [TOK-040]
  - section: '4.4'
    level: must
    rule: Only confidential clients use the client credentials grant.
    scenarios: [TOK-060, CLI-310]
  - section: '4.4.2'
    level: must
    rule: The client credentials grant authenticates the client.
    scenarios: [CLI-050, CLI-060, CLI-075]
  - section: '4.4.3'
    level: must
    rule: A valid client credentials request brings an access token.
    scenarios: [TOK-030, HIS-545]
  - section: '4.4.3'
    level: should
    rule: The client credentials grant brings no refresh token.
    scenarios: [TOK-050]
  - section: '5.1'
    level: must
    rule: Tokens come as application/json with status 200.
    scenarios: [TOK-200]
  - section: '5.1'
    level: must
    rule: A token response names the type of its token.
    scenarios: [TOK-210]
  - section: '5.1'
    level: must
    rule: Texts are JSON strings, and numbers are JSON numbers.
    scenarios: [TOK-220, ANS-110]
  - section: '5.1'
    level: should
    rule: A token response states the lifetime of its token.
    scenarios: [TOK-230, TOK-235, TOK-237, ANS-103]
  - section: '5.1'
    level: must
    rule: A token response forbids caching, by Cache-Control and by Pragma.
    scenarios: [TOK-240, ANS-100, ANS-102]
  - section: '5.1'
    level: should
    rule: The size of tokens is documented.
    unobservable: It is a matter of documentation.
  - section: '5.1'
    level: should
    rule: Other answers with credentials forbid caching too. The MUST stands in the section on the token endpoint.
    scenarios: [ANS-105]
  - section: '5.2'
    level: must
    rule: An error has status 400, unless it is a failed client authentication.
    scenarios: [TOK-300, ANS-230]
  - section: '5.2'
    level: must
    rule: An error is an application/json object with an error code.
    scenarios: [TOK-310, REF-060, ANS-200]
  - section: '5.2'
    level: must
    rule: The texts of an error keep to the permitted characters.
    scenarios: [TOK-320, ANS-210]
  - section: '5.2'
    level: must
    rule: A malformed request gets invalid_request.
    scenarios: [TOK-110, TOK-130]
  - section: '5.2'
    level: must
    rule: A failed client authentication gets invalid_client.
    scenarios: [CLI-080, ANS-250]
  - section: '5.2'
    level: must
    rule: A failed Authorization header gets 401, and a challenge of the same scheme.
    scenarios: [CLI-090, CLI-100, ANS-240]
  - section: '5.2'
    level: must
    rule: A bad code, password or refresh token gets invalid_grant.
    scenarios: [TOK-100, TOK-410, TOK-480, REF-050, EXP-040, EXP-060, HIS-527]
  - section: '5.2'
    level: must
    rule: A grant type that the client may not use gets unauthorized_client.
    scenarios: [TOK-070, TOK-080, TOK-075, CLI-320, REG-340, JWT-142]
  - section: '5.2'
    level: must
    rule: An unknown grant type gets unsupported_grant_type.
    scenarios: [TOK-140]
  - section: '5.2'
    level: must
    rule: An unknown or excessive scope that is not left out gets invalid_scope.
    scenarios: [SCO-050, SCO-060, SCO-080, SCO-065, DEV-260]
  - section: '5.2'
    level: should
    rule: An unknown scope is not granted. The section names its error, and has no key word against granting it.
    scenarios: [SCO-040a, SCO-040b, SCO-046, JWT-144]
  - section: '6'
    level: must
    rule: A valid refresh token brings an access token.
    scenarios:
      [
        REF-010,
        REF-020,
        REF-060,
        EXP-020,
        HIS-100,
        HIS-110,
        REF-015,
        REF-025,
        AUT-745,
        HIS-550,
        REF-022,
        GRA-010,
        OVL-040b,
      ]
  - section: '6'
    level: must
    rule: A refresh adds no scope, and one that names none asks for the original ones.
    scenarios:
      [
        SCO-070,
        SCO-090,
        SCO-100,
        HIS-130,
        HIS-140,
        HIS-150,
        SCO-072,
        SCO-074,
        SCO-078,
        ANS-150,
        AUT-645,
        SCO-079,
        SCO-200,
        SCO-205,
        SCO-210,
      ]
  - section: '6'
    level: must
    rule: A confidential client authenticates to refresh.
    scenarios: [CLI-050, CLI-060, REF-036]
  - section: '6'
    level: must
    rule: A refresh token is used only by the client that it was issued to.
    scenarios: [REF-030, HIS-160, REF-033, REF-035, REF-037, CLI-302, REF-100, REF-110, GRA-030]
  - section: '6'
    level: must
    rule: The refresh token is validated.
    scenarios: [REF-040, EXP-050, EXP-055, REF-045, EXP-100]
  - section: '6'
    level: must
    rule: A new refresh token has the scope of the old one.
    scenarios: [SCO-110]
  - section: '6'
    level: should
    rule: A refresh may name the scopes that were granted. The section has no key word for it.
    scenarios: [REF-017]
  - section: '7'
    level: must
    rule: A resource server validates the access token.
    scenarios: [TOK-500, BEA-020, BEA-027, HIS-540, OVL-080]
  - section: '7'
    level: must
    rule: A resource server refuses an expired access token.
    scenarios: [EXP-010, HIS-050, EXP-012, EXP-014, HIS-520, HIS-525, BEA-130, DPO-302]
  - section: '7'
    level: must
    rule: A resource server checks that the token's scope covers the resource.
    scenarios: [BEA-025, BEA-026, BEA-140, DPO-304]
  - section: '10.1'
    level: must
    rule: Native and browser apps are issued no shared client credentials.
    unobservable: It concerns how clients are registered.
  - section: '10.1'
    level: should
    rule: A client that cannot authenticate is validated by other means, such as its redirect URI.
    scenarios: [AUT-105]
  - section: '10.2'
    level: must
    rule: A client is authenticated whenever that is possible.
    scenarios: [CLI-070]
  - section: '10.2'
    level: should
    rule: The user authenticates explicitly.
    scenarios: [AUT-020]
  - section: '10.2'
    level: should
    rule: The user is told of the client, the scope and the lifetime.
    unobservable: Whether a page informs its reader is for a person to judge.
  - section: '10.2'
    level: should
    rule: A repeated request is not approved automatically unless it surely comes from the same client.
    unobservable: An https redirect URI, or any other measure, may be that assurance.
  - section: '10.3'
    level: must
    rule: Access tokens are kept confidential in storage, and shared only with those they are for.
    unobservable: Storage cannot be seen from outside.
  - section: '10.3'
    level: must
    rule: Access tokens cannot be made up or guessed.
    scenarios: [TOK-510, TOK-520]
  - section: '10.3'
    level: should
    rule: The client's identity is weighed in granting a scope.
    scenarios: [SCO-040c, SCO-042, SCO-043, SCO-044, AUT-825a, AUT-650]
  - section: '10.4'
    level: must
    rule: Refresh tokens are kept confidential in storage.
    unobservable: Storage cannot be seen from outside.
  - section: '10.4'
    level: should
    rule: Abuse of a public client's refresh token is detected by other means.
    unobservable: The means are left open. RFC 9700 §4.14.2 names them, and is tested.
  - section: '10.4'
    level: must
    rule: Refresh tokens cannot be made up, modified or guessed.
    scenarios: [REF-040, TOK-520]
  - section: '10.7'
    level: should
    rule: Use of the password grant is kept to a minimum.
    unobservable: It is a matter of policy. RFC 9700 §2.4 forbids the grant, and is tested.
  - section: '10.9'
    level: must
    rule: The server proves its identity in the TLS handshake.
    scenarios: [TLS-020]
  - section: '10.10'
    level: must
    rule: The chance of guessing a code or a token is 2^-128 at most.
    scenarios: [TOK-520]
  - section: '10.10'
    level: should
    rule: That chance is 2^-160 at most.
    scenarios: [TOK-530]
  - section: '10.10'
    level: must
    rule: Users' passwords are protected from guessing by other means.
    notCovered: Trying it would lock out a real account, and an alert to an operator, which also satisfies it, cannot be seen.
  - section: '10.10'
    level: must
    rule: A secret that the server makes for an app cannot be guessed.
    scenarios: [REG-047]
  - section: '10.12'
    level: must
    rule: The authorization endpoint is protected against CSRF, and grants nothing without consent.
    scenarios:
      [
        SES-020,
        AUT-300,
        SES-025,
        AUT-600,
        AUT-610,
        AUT-620,
        AUT-630,
        AUT-640,
        AUT-605,
        AUT-635,
        AUT-607,
        AUT-637,
        AUT-655,
      ]
  - section: '10.14'
    level: must
    rule: Received values, above all state and redirect_uri, are sanitized.
    scenarios: [AUT-090, AUT-095, AUT-539]
