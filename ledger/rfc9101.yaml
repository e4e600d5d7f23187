title: JWT-Secured Authorization Requests
requirements:
  - section: '4'
    level: should
    rule: A request object's dates and audience mean what they do in any JWT. No key word obliges a server to read them.
    scenarios: [JAR-022]
  - section: '5.2'
    level: must
    rule: A request_uri that the server issues is a URN.
    notCovered: RFC 9126 leaves its form to the server, and the two texts are not weighed against each other.
  - section: '5.2.3'
    level: must
    rule: A request object is fetched from its request_uri.
    notCovered: No scenario asks the server to fetch a URL.
  - section: '6.1'
    level: must
    rule: An encrypted request object is decrypted.
    scenarios: [JAR-060]
  - section: '6.1'
    level: must
    rule: One that cannot be decrypted gets invalid_request_object.
    scenarios: [JAR-065]
  - section: '6.2'
    level: must
    rule: The signature is verified with a key of the app.
    scenarios: [JAR-020a, JAR-020e, AUT-538b]
  - section: '6.2'
    level: must
    rule: The algorithm has to fit the key.
    scenarios: [JAR-020d]
  - section: '6.2'
    level: must
    rule: A kid names the key that is used, and that key is the app's.
    scenarios: [JAR-020f]
  - section: '6.2'
    level: must
    rule: A bad signature gets invalid_request_object.
    scenarios: [JAR-025]
  - section: '6.3'
    level: must
    rule: The parameters in the request object are used, and not their doubles in the link.
    scenarios: [JAR-010, JAR-030, JAR-035, JAR-037, JAR-038]
  - section: '6.3'
    level: must
    rule: A parameter that is only in the link is not used.
    notCovered: OpenID Connect Core has such parameters merged, and a server does not say which text it follows.
  - section: '6.3'
    level: must
    rule: The object names the same app as the link.
    scenarios: [JAR-020c]
  - section: '6.3'
    level: must
    rule: The request in the object is then validated like any other.
    scenarios: [JAR-045]
  - section: '6.3'
    level: must
    rule: A request that fails these checks gets an error in the form of RFC 6749.
    notCovered: The text names the form of the token endpoint, which a browser is not sent, so only the refusal is judged.
  - section: '8'
    level: must
    rule: A request object is fetched over TLS, with its host's certificate verified.
    notCovered: No scenario asks the server to fetch a URL.
  - section: '10.2'
    level: must
    rule: A reference that the server issues is short-lived.
    notCovered: The text gives a minute only as guidance. PAR-135 holds the server to the lifetime that it states.
  - section: '10.5'
    level: must
    rule: An app that has to sign, by its own entry or the server's metadata, is refused with a plain request.
    scenarios: [JAR-040]
  - section: '10.5'
    level: must
    rule: An app that has to sign is refused with the algorithm none.
    scenarios: [JAR-020b]
  - section: '11.1'
    level: must
    rule: The consent page names the app of a request that a third party vetted.
    unobservable: It takes such a third party.
  - section: '11.1'
    level: should
    rule: The consent page says that a third party vetted the request.
    unobservable: It takes such a third party.
