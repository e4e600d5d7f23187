token-response-cacheable:
  scenarios: [ANS-100]

token-response-malformed:
  scenarios: [ANS-110, ANS-103]

token-response-lacks-pragma:
  scenarios: [ANS-102]

credential-answer-cacheable:
  title: A device's code or a new app's secret comes in an answer that caches may keep
  severity: low
  harm: A proxy that stored the answer could hand the credential to somebody else.
  fix: 'Send Cache-Control: no-store from the device authorization and registration endpoints too.'
  cwe: 525
  scenarios: [ANS-105]
  symptomOf: [token-response-cacheable]
