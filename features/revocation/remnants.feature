@ownUser
Feature: What an ending leaves behind
  A grant has older tokens, and a user has older grants and a session. Each is a way back in.

  Rule: The end of a grant reaches its other tokens
    A thief keeps whichever token they copied.

    # RFC 7009 §2.1 leaves related refresh tokens to the server's policy.
    @REV-240 @core @should @houseRule
    Scenario: Revoking a replacement leaves no older refresh token working
      Given a confidential app holds a refresh token for a user
      When the app refreshes, and revokes the refresh token that came in its place
      Then the refresh token no longer works

    # RFC 9700 §4.14.2 speaks of the active refresh token alone, and OAuth 2.1 §4.3.1 adds the grant.
    @SEC-345 @security @should @houseRule
    Scenario: The reuse of a refresh token ends the access token of its replacement
      Given a public app holds a refresh token for a user
      When the app refreshes, and its old refresh token is used again
      Then the token no longer works

  Rule: The end of an authorization reaches each of its grants
    A user who has connected an app on two devices means both.

    @REV-610 @management @must @houseRule
    Scenario Outline: The refresh tokens of both grants end
      Given a user has given a new app lasting access
      And the user has given that app a second grant, in another browser
      When <case>
      Then the refresh token no longer works
      And the refresh token of the second grant is refused too

      Examples:
        | id       | case                                                        |
        | REV-610a | the administrator ends that user's authorization of the app |
        | REV-610b | the user disconnects that app on their page                 |

  Rule: A disabled user's session is worth nothing
    The login page looks at the account, and a browser that is logged in does not come by it.

    @POL-130 @management @policy
    Scenario: A link in a disabled user's session brings no token
      Given the policy sets "disablingUserEndsAccess"
      And a user's session brings an app codes with no login
      When the user is disabled, and a link of that app is opened in the session
      Then that link has brought no token
