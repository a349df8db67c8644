@gherkin @hooked-feature
Feature: Every part of Gherkin

  Background:
    Given a step notes "the feature's background"

  Scenario: A table and a doc string
    Given a step notes the table:
      | name | value |
      | a    | 1\|2  |
    * a step notes the text:
      """json
      { "indented":
          true }
      """

  @outline
  Scenario Outline: An outline about <thing>
    When a step notes "<thing> and <other thing>"
    But a step notes the table:
      | <thing> |
      | <none>  |
    Then a step notes the text:
      """
      <other thing>
      """

    Examples: The first
      | thing | other thing |
      | one   | <thing>     |

    @second
    Examples: The second
      | thing | other thing |
      | two   | b           |
      | three |             |

  Scenario: A team's own step fails
    Then a step fails
    And a step notes "what never runs"

  @skipped-by-hook
  Scenario: A team's own hook skips it
    Then a step notes "what never runs"

  @rule
  Rule: A rule

    Background:
      Given a step notes "the rule's background"

    Example: Under the rule
      Then a step notes "its own"
