title: Proof Key for Code Exchange
requirements:
  - section: '4.2'
    level: must
    rule: S256 is supported.
    scenarios: [PKC-010]
  - section: '4.3'
    level: must
    rule: A challenge with no method is a plain one.
    scenarios: [PKC-017]
  - section: '4.4'
    level: must
    rule: The challenge and its method are tied to the code.
    scenarios: [PKC-030, PKC-040, AUT-510, AUT-515, AUT-705, AUT-730, IDT-138, AUT-810a]
  - section: '4.4'
    level: must
    rule: Others cannot extract the challenge from the code.
    scenarios: [PKC-050]
  - section: '4.4.1'
    level: must
    rule: Where PKCE is required, a link without a challenge gets invalid_request.
    scenarios: [PKC-060, PKC-080, AUT-535, AUT-830a]
  - section: '4.4.1'
    level: must
    rule: An unsupported method gets invalid_request.
    scenarios: [PKC-085]
  - section: '4.4.1'
    level: should
    rule: Such an error explains itself.
    scenarios: [PKC-090]
  - section: '4.5'
    level: must
    rule: The verifier is checked by the method that came with the challenge.
    scenarios: [PKC-035]
  - section: '4.6'
    level: must
    rule: A matching verifier lets the exchange go on.
    scenarios: [PKC-010, PKC-015, AUT-500]
  - section: '4.6'
    level: must
    rule: Any other verifier is refused, with invalid_grant.
    scenarios: [PKC-030, PKC-040, PKC-070, AUT-510, AUT-515, AUT-525, HIS-320, AUT-700, PKC-036, PKC-038]
  - section: '5'
    level: must
    rule: A server that accepts apps without PKCE treats them as RFC 6749 says.
    scenarios: [PKC-020, AUT-507]
  - section: '7.2'
    level: must
    rule: A plain challenge inside a code is encrypted.
    unobservable: A code that shows no challenge may hold it encrypted, or not at all.
