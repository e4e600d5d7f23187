id-token-wrong-on-some-path:
  title: Some ID tokens do not describe their own sign-in
  severity: medium
  harm: Careful apps reject the sign-in, and others lose a defence against replayed tokens.
  fix: Build every ID token in one place, from the values that were stored with its code or refresh token.
  cwe: 345
  scenarios: [ANS-160]
  symptomOf:
    [
      IDT-030,
      IDT-032,
      IDT-035,
      IDT-047,
      IDT-050,
      IDT-052,
      IDT-056,
      IDT-058,
      IDT-070,
      IDT-072,
      IDT-074,
      IDT-076,
      OID-220,
      OID-226,
      nonce-lost-on-some-visits,
      AUT-720,
      AUT-750,
    ]

user-misnamed-on-some-path:
  title: Some tokens name another user than the one who logged in
  severity: high
  harm: Apps and APIs open someone else's account, or create a second one.
  fix: Take sub from the user of the token's own grant, in the same way for each grant and each endpoint.
  cwe: 694
  promise: users
  scenarios: [ANS-170]
  symptomOf:
    [
      IDT-040,
      IDT-045,
      IDT-050,
      UIN-010,
      UIN-015,
      REF-025,
      AUT-715,
      AUT-745,
      DEV-035,
      REF-110,
      DEV-230,
      EXC-130,
    ]
  explainedBy:
    ANS-170: [userinfo-not-protected, device-approved-too-early, overlap-mixes-users]
