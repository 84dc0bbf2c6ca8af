using SbmlTools.Checking;

namespace SbmlTools.Tests;

/// <summary>How findings read: names, repeats and fingerprints.</summary>
public class FindingTextTests
{
    private static SbmlDocument Sound => SbmlDocument.Parse(Level2(TwoSpecies));

    [Fact]
    public void An_id_is_followed_by_its_name()
    {
        var hints = Sound.Check().Where(finding => finding.Code == "MissingCrossReference").ToList();

        Assert.Equal(["Alpha", null], hints.Select(hint => hint.ElementName));
        Assert.Contains("'A' (Alpha) has", hints[0].Message);
        Assert.Contains("'B' has", hints[1].Message);
    }

    [Fact]
    public void A_reaction_without_a_name_is_known_by_its_equation()
    {
        var broken = Sound.Edited("species=\"B\"", "species=\"Z\"");

        Assert.Contains(
            "'r' (Alpha -> Z)",
            broken.Check().First(one => one.Code == "UnknownSpecies").Message
        );
    }

    [Fact]
    public void A_message_that_does_not_quote_its_element_is_led_by_it()
    {
        var finding = Finding("The map's <species> is odd.", "A");

        var named = Assert.Single(ElementNames.AddTo([finding], Sound.Core));

        Assert.Equal("In 'A' (Alpha): The map's <species> is odd.", named.Message);
        Assert.Equal(finding.Fingerprint, named.Fingerprint);
    }

    [Fact]
    public void A_fingerprint_goes_by_what_is_quoted_and_not_by_the_wording()
    {
        // printf '10101\nA\nx' | sha256sum
        const string Expected = "dc5aacd21a824805";

        Assert.Equal(Expected, Finding("'A' names 'x', as on line 3.", "A").Fingerprint);
        Assert.Equal(Expected, Finding("The map's 'x' is on line 9.", "A").Fingerprint);
        Assert.NotEqual(Expected, Finding("'A' names 'y', as on line 3.", "A").Fingerprint);
    }

    [Fact]
    public void The_same_message_is_shown_once_with_its_count()
    {
        var shown = Repeats.FoldHints([Finding("Odd."), Finding("Wrong."), Finding("Odd.")]);

        Assert.Equal(["Odd. (2 times)", "Wrong."], shown.Select(finding => finding.Message));
    }

    [Fact]
    public void A_flood_of_hints_does_not_bury_an_error()
    {
        var network = new NetworkXml();
        network.AddCompartment("c");
        foreach (var number in Enumerable.Range(0, 200))
            network.AddSpecies($"s{number}", "c");
        network.AddReaction(["s0"], ["gone"]);
        var findings = network.ToDocument().Check();

        var summary = Repeats.Summarize(findings).Select(finding => (finding.Code, finding.Occurrences));
        var reordered = Repeats.FloodsLast(findings).ToList();

        Assert.Contains(
            ("UnknownSpecies", 1),
            summary.TakeWhile(kind => kind.Code != "MissingCrossReference")
        );
        Assert.Contains(("MissingCrossReference", 200), summary);
        Assert.Equal("Error", reordered[0].Severity);
        Assert.Equal(findings.Count, reordered.Count);
    }

    private static SbmlDiagnostic Finding(string message, string elementId = null) =>
        new("10101", code: null, DiagnosticSeverity.Error, message, position: default, elementId, path: null);
}
