@security @last @productionSafe
Feature: Every page of the run
  A second login, a second factor and a device each have pages of their own.

  Rule: No page can be framed
    A site that frames one can hide it under its own buttons.

    @ANS-400 @must @rfc9700-4.16
    Scenario: Every login, consent and device page refuses to be shown inside another site
      Given users have logged in, consented and approved devices
      When all the server's answers in this run are taken together
      Then each of those pages forbids other sites to frame it

    @ANS-410 @should @rfc9700-4.16
    Scenario: Every such page uses a content security policy against framing
      Given users have logged in, consented and approved devices
      When all the server's answers in this run are taken together
      Then each of those pages that forbids framing does so in its content security policy

    # The text names error pages where it advises a content security policy.
    @ANS-415 @should @rfc9700-4.16
    Scenario: Every error page refuses to be shown inside another site
      Given users have followed links that the server cannot answer to an app
      When all the server's answers in this run are taken together
      Then each error page forbids other sites to frame it

  Rule: Other sites learn nothing from any page
    The address of such a page holds the state that protects the app.

    @ANS-420 @should @rfc9700-4.2.4
    Scenario: No login or consent page gives its address away
      Given users have logged in, consented and approved devices
      When all the server's answers in this run are taken together
      Then none of those pages gives its address away to another site
