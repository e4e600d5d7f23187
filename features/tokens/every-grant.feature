@ownUser
Feature: Each rule on each kind of grant
  A grant may be a sign-in, for offline use or for one API. It may come of a code, a push, a password or a device, for an app that is public, native, or has its own way to authenticate.
  Each scenario tries all that the server offers, on tokens that a refresh brought, and names the kind on which its rule is forgotten.

  Rule: Every kind of grant lasts
    Otherwise one kind of app, or one scope, loses its users at a refresh.

    @GRA-010 @core @must @rfc6749-6
    Scenario: Every kind of grant can be refreshed again and again
      Given apps can get grants of several kinds
      When each kind of grant is refreshed three times
      Then each grant goes on working

  Rule: Every kind of grant is guarded alike
    A thief picks the kind whose code path lacks a check.

    @GRA-020 @core @must @rfc6749-4.1.3
    Scenario: No kind of code works twice, for a stranger, or without its address and its verifier
      Given apps can get grants of several kinds
      When the code of each kind of grant is sent by strangers, with a wrong verifier or address, and twice
      Then none of those tries is granted

    @GRA-030 @core @must @rfc6749-6
    Scenario: No kind of refresh token serves a stranger, or adds a scope
      Given apps can get grants of several kinds
      When the refresh token of each kind of grant is sent by strangers, and for a further scope
      Then none of those tries is granted

    @GRA-040 @core @must @rfc7009-2.1
    Scenario: No kind of grant can be revoked by a stranger
      Given apps can get grants of several kinds
      When strangers ask to revoke the tokens of each kind of grant
      Then each grant goes on working

  Rule: Every kind of grant can be ended
    Tokens for offline use or for one API are often stored apart, where an ending does not look.

    @GRA-050 @core @must @rfc7009-2.1
    Scenario Outline: No kind of token works once it is revoked
      Given apps can get grants of several kinds
      When the <case> of each kind of grant is revoked
      Then each of those tokens has ended

      Examples:
        | id       | case          |
        | GRA-050a | access token  |
        | GRA-050b | refresh token |

    @GRA-055 @core @should @rfc7009-2.1
    Scenario: Revoking a refresh token ends the access token of every kind of grant
      Given apps can get grants of several kinds
      When each kind of grant is revoked by its refresh token, while its access token works
      Then each of those access tokens has ended

    @GRA-060 @core @should @rfc6749-4.1.2
    Scenario: Replaying any kind of code ends the tokens that descend from it
      Given apps can get grants of several kinds
      When the code of each kind of grant is replayed after a refresh
      Then each of those tokens has ended

    @GRA-070 @security @must @rfc9700-4.14.2
    Scenario: A public app's used refresh token of any kind is refused, and ends its replacement
      Given apps can get grants of several kinds
      When a used refresh token of each kind of public app's grant comes back
      Then each of those tokens has ended

    @GRA-080 @management @policy
    Scenario Outline: No kind of grant survives when its user is disabled, or gets a new password
      Given apps can get grants of several kinds
      When the user of each kind of grant <case>
      Then each of those tokens has ended

      Examples:
        | id       | case                |
        | GRA-080a | is disabled         |
        | GRA-080b | gets a new password |
