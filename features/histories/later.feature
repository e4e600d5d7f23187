@ownUser
Feature: Later, and once more
  What a server notes about a code or a token has a lifetime of its own, and a request that it refuses may change the note.

  Rule: An ending lasts as long as the token would have
    A list of dead tokens that forgets too soon hands them back to whoever waits.

    @HIS-600 @core @must @rfc7009-2.1 @expiryWait
    Scenario: A revoked refresh token is still refused when its access token has expired
      Given a short-lived app starts with tokens
      And the refresh token lasts longer than the access token
      And the app revokes the latest refresh token
      And the latest access token expires
      When the app refreshes with the latest refresh token
      Then the server refuses that

    @HIS-605 @security @must @rfc9700-4.14.2 @expiryWait
    Scenario: A used refresh token is still refused some seconds later
      Given a public app starts with tokens
      And the app refreshes with the latest refresh token
      And 3 seconds go by
      When the app refreshes with the first refresh token
      Then the server refuses that

  Rule: A late replay is noticed like a prompt one
    A thief and the app seldom come in the same second.

    @HIS-610 @core @should @rfc6749-4.1.2 @expiryWait
    Scenario: Replaying a code some seconds later ends its refresh token
      Given a confidential app starts with tokens
      And the app replays the latest code after 3 seconds
      When the app refreshes with the latest refresh token
      Then the server refuses that

    @HIS-612 @security @must @rfc9700-4.14.2 @expiryWait
    Scenario: Using an old refresh token some seconds later ends the active one
      Given a public app starts with tokens
      And the app refreshes with the latest refresh token
      And 3 seconds go by
      And the app refreshes with the first refresh token
      When the app refreshes with the latest refresh token
      Then the server refuses that

  Rule: A refusal does not clear its own cause
    A thief who is refused tries again.

    @HIS-620 @security @must @rfc9700-4.14.2
    Scenario: A used refresh token is refused a second time
      Given a public app starts with tokens
      And the app refreshes with the latest refresh token
      And the app refreshes with the first refresh token
      When the app refreshes with the first refresh token
      Then the server refuses that

    @HIS-622 @core @must @rfc7009-2.1
    Scenario: A revoked refresh token is refused a second time
      Given a confidential app starts with tokens
      And the app revokes the latest refresh token
      And the app refreshes with the latest refresh token
      When the app refreshes with the latest refresh token
      Then the server refuses that

  Rule: What has not ended is good
    An app may be slow to exchange its code, and an API may ask about any refresh token.

    # RFC 6749 §4.1.2 gives a code no least lifetime.
    @HIS-630 @core @should @houseRule @expiryWait
    Scenario: A code that has waited some seconds brings a token
      Given a confidential app starts with a code
      And 3 seconds go by
      When the app exchanges the latest code
      Then the server accepts that

    @HIS-635 @core @must @rfc7662-2.2
    Scenario: The refresh token that a refresh brought is active
      Given a confidential app starts with tokens
      And the app refreshes with the latest refresh token
      When an API introspects the latest refresh token
      Then the server accepts that
