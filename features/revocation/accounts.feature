@management @ownUser
Feature: Nothing is left over for later
  When an account or an authorization is taken back, apps still hold codes, passwords and tokens of other kinds.

  Rule: A user who is shut out gets no new token by any grant
    Each grant finds its user in its own way, and may not look at the account.

    @POL-120 @policy
    Scenario Outline: No grant serves a disabled user
      Given the policy sets "disablingUserEndsAccess"
      And an app is ready to ask for a token <case>
      When the app sends the request while the user is disabled
      Then the request is refused

      Examples:
        | id       | case             |
        | POL-120a | from a password  |
        | POL-120b | from a device    |
        | POL-120c | from an exchange |

    @POL-125 @policy
    Scenario: The old password brings no more tokens
      Given the policy sets "passwordChangeEndsRefreshTokens"
      And an app is ready to exchange a user's password
      And the same request has worked once
      When the app sends the request while the user has a new password
      Then the request is refused

  Rule: An administrator's revocation covers all that the app holds
    What was not yet a user's token at that moment is the easiest to forget.

    @REV-600 @must @houseRule
    Scenario: A code from before the end of an authorization brings no token
      Given a user has given a new app access
      And that app holds a further code of that user
      And the administrator ends that user's authorization of the app
      When the app exchanges that code all the same
      Then the request is refused

    @REV-605 @must @houseRule
    Scenario Outline: An app's own token ends with the rest
      Given a user has given a new app access
      And that app holds a token of its own too
      When the administrator <case>
      Then the token no longer works

      Examples:
        | id       | case                           |
        | REV-605a | revokes all tokens of that app |
        | REV-605b | deletes that app               |
