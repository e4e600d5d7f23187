dead-token-works-respelled:
  title: A revoked token or a used code works again in another spelling
  severity: high
  harm: A thief changes a character that counts for nothing, and has the access back.
  fix: Note an ending by the token's id or record, never by its text, and accept only the text that was issued.
  cwe: 180
  scenarios: [REV-230, TOK-630]
  symptomOf: [api-token-not-checked, forged-code-accepted, forged-refresh-token-accepted]
