@core @ownUser
Feature: Revoking, whatever came before
  People sign out late, when the tokens that the app first got are long gone.

  Rule: A refresh token can be revoked at any point in its life
    An answer of "done" must not depend on how the app came by the token.

    @HIS-200 @must @rfc7009-2.1 @productionSafe
    Scenario Outline: A revoked refresh token no longer works, whatever came before
      Given <app> starts with tokens
      And <before>
      And the app revokes the latest refresh token
      When the app refreshes with the latest refresh token
      Then the server refuses that

      Examples:
        | id       | case                               | app                | before                                                           |
        | HIS-200a | a refresh                          | a confidential app | the app refreshes with the latest refresh token                  |
        | HIS-200b | a narrower refresh                 | a public app       | the app refreshes with the latest refresh token for fewer scopes |
        | HIS-200c | the revocation of its access token | a confidential app | the app revokes the latest access token                          |
        | HIS-200d | another app's attempt              | a public app       | another app tries to revoke the latest refresh token             |

    @HIS-210 @must @rfc7009-2.1 @expiryWait @productionSafe
    Scenario: A refresh token can be revoked once its access token has expired
      Given a short-lived app starts with tokens
      And the latest access token expires
      And the app revokes the latest refresh token
      When the app refreshes with the latest refresh token
      Then the server refuses that

    @HIS-220 @must @rfc7009-2.1
    Scenario: A refresh token can be revoked once the user has signed out
      Given a confidential app starts with tokens for a sign-in
      And the user signs out through the app
      And the app revokes the latest refresh token
      When the app refreshes with the latest refresh token
      Then the server refuses that

    @HIS-230 @must @rfc7009-2.1
    Scenario: The older of two grants can be revoked
      Given a confidential app starts with tokens
      And the user gives the app further tokens
      And the app revokes the first refresh token
      When the app refreshes with the first refresh token
      Then the server refuses that

  Rule: The answer is "done" however the token came to its end
    An app that signs someone out revokes all that it holds, and cannot know what is dead already.

    @HIS-240 @must @rfc7009-2.2
    Scenario Outline: Revoking a token that something else has ended is answered with status 200
      Given <app> starts with tokens
      And <before>
      When the app revokes the <token>
      Then the server accepts that

      Examples:
        | id       | case                        | app                | before                                          | token                |
        | HIS-240a | a refresh                   | a confidential app | the app refreshes with the latest refresh token | first refresh token  |
        | HIS-240b | a replayed code             | a confidential app | the app replays the latest code                 | latest refresh token |
        | HIS-240c | the revocation of its grant | a public app       | the app revokes the latest refresh token        | latest access token  |

    @HIS-250 @must @rfc7009-2.2 @expiryWait @productionSafe
    Scenario: Revoking an access token that has expired and was replaced is answered with status 200
      Given a short-lived app starts with tokens
      And the latest access token expires
      And the app refreshes with the latest refresh token
      When the app revokes the first access token
      Then the server accepts that

  Rule: A late revocation works whatever the app calls its token
    An app may add a hint that says whether it sends an access token or a refresh token. A server that gets no hint,
    or a wrong one, may look first at the access token, find it expired, and leave the refresh token alive.

    @HIS-215 @must @rfc7009-2.1 @expiryWait
    Scenario: A refresh token is revoked late, though the app does not say what it is
      Given a short-lived app starts with tokens
      And the latest access token expires
      And the app revokes the latest refresh token with no hint
      When the app refreshes with the latest refresh token
      Then the server refuses that

    @HIS-255 @must @rfc7009-2.2 @expiryWait
    Scenario Outline: A late revocation is answered with status 200, whatever the app calls its token
      Given a short-lived app starts with tokens
      And the latest access token expires
      When the app revokes the latest <case>
      Then the server accepts that

      Examples:
        | id       | case                              |
        | HIS-255a | refresh token with no hint        |
        | HIS-255b | refresh token with the wrong hint |
