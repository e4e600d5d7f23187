@ownUser
Feature: One token, spelled in other ways
  A decoder or a database may read several texts as one token, while a list of dead tokens knows only one of them.

  Rule: What has ended is dead in every spelling
    Otherwise a thief adds a character to a token, and has it back.

    @REV-230 @core @must @rfc7009-2.1
    Scenario Outline: A revoked token does not work in another spelling
      Given an app holds a refresh token for a user
      When the app revokes its <case>, and then spells it in other ways
      Then no spelling works

      Examples:
        | id       | case          |
        | REV-230a | access token  |
        | REV-230b | refresh token |

    @TOK-630 @core @must @rfc6749-4.1.2
    Scenario: A used code does not work in another spelling
      Given an app is ready to exchange a code
      When the app exchanges its code, and then spells it in other ways
      Then no spelling works
