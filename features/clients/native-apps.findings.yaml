loopback-port-fixed:
  title: A native app cannot choose its port
  severity: medium
  harm: Desktop apps fail whenever their registered port is taken.
  fix: For a loopback address, accept any port and compare the rest exactly.
  promise: works
  scenarios: [NAT-010]

loopback-path-not-checked:
  title: A native app's code is sent to any path
  severity: high
  harm: Another program on the user's computer can receive the code.
  fix: For a loopback address, let only the port vary.
  cwe: 601
  promise: redirects
  scenarios: [NAT-020]
  symptomOf: [AUT-100a, AUT-100b, NAT-025]
  explainedBy:
    NAT-020: [AUT-105]

pkce-optional:
  scenarios: [NAT-030]

native-app-approved-silently:
  title: A native app is approved again without the user
  severity: medium
  harm: Another program on the device can pose as the app and get access unnoticed.
  fix: Ask the user each time for public apps whose redirect address does not prove who they are.
  cwe: 290
  promise: consent
  scenarios: [NAT-040]

code-not-tied-to-port:
  title: A native app's code is not tied to the port that it was sent to
  severity: medium
  harm: An app on a free port gets no tokens, or a code that went to one program is redeemed for another.
  fix: Store the request's own redirect_uri with the code, and compare it exactly, with its port.
  scenarios: [NAT-012, NAT-015]
  symptomOf: [code-not-bound-to-address, loopback-port-fixed, TOK-020]
