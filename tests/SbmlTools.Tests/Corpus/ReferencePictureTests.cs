using System.Globalization;
using System.Text.RegularExpressions;

namespace SbmlTools.Tests;

/// <summary>Our pictures beside those that CellDesigner exported, as picture-match scores them.</summary>
public sealed class ReferencePictureTests : IDisposable
{
    /// <summary>For the small differences between versions of librsvg and Poppler.</summary>
    private const double Slack = 0.003;

    /// <summary>
    /// The precision and recall that were measured. The picture of Telomere shows reaction ids, which its
    /// file does not ask for.
    /// </summary>
    private static readonly Dictionary<string, (double Precision, double Recall)> Measured = new()
    {
        ["asthma_EosinophilModule-0.0.40.pdf"] = (1.000, 1.000),
        ["asthma_MastCellModule-0.0.40.pdf"] = (0.995, 0.993),
        ["dm_inos-af.pdf"] = (0.997, 0.997),
        ["dm_parkin.pdf"] = (1.000, 1.000),
        ["metreg_F021_urea.pdf"] = (1.000, 0.999),
        ["navicell_E2F1.png"] = (0.999, 1.000),
        ["navicell_MPhase_CDC2.png"] = (0.999, 0.977),
        ["navicell_MPhase_RUM1.png"] = (0.999, 0.989),
        ["navicell_MPhase_WEE1.png"] = (0.994, 0.997),
        ["navicell_MPhase_master.png"] = (0.979, 0.992),
        ["navicell_NFKB_master.png"] = (1.000, 1.000),
        ["navicell_RB.png"] = (1.000, 0.998),
        ["navicell_Telomere_master.png"] = (1.000, 0.958),
    };

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [CorpusFact(needsJudges: true)]
    public void Every_map_matches_its_picture_as_read_and_after_a_round_trip()
    {
        Corpus.Each(Measured.Keys, name =>
        {
            var map = SbmlDocument.Load(Path.ChangeExtension(PathOfPicture(name), "xml"));

            var roundTrip = map.Convert(DiagramFormat.SbmlLayout).Convert(DiagramFormat.CellDesigner);

            Assert.All([map, roundTrip], drawn => AssertMatches(drawn, name));
        });
    }

    private static string PathOfPicture(string name) => Corpus.PathOf("celldesigner/" + name);

    private static double ScoreIn(string report, string score)
    {
        var number = Regex.Match(report, score + @" ([01]\.\d+)").Groups[1].Value;
        return double.Parse(number, CultureInfo.InvariantCulture);
    }

    private void AssertMatches(SbmlDocument map, string name)
    {
        var svg = scratch.Write(name + ".svg", map.Picture().ToSvg());
        var report = Corpus.Judge(Corpus.Python, Corpus.Tool("picture-match"), svg, PathOfPicture(name));

        var (precision, recall) = Measured[name];
        Assert.True(ScoreIn(report, "precision") >= precision - Slack, report);
        Assert.True(ScoreIn(report, "recall") >= recall - Slack, report);

        // Some of the PNGs were recoloured, so colour counts only in the PDFs.
        if (name.EndsWith(".pdf", StringComparison.Ordinal))
            Assert.True(ScoreIn(report, "colour") >= 1 - Slack, report);
    }
}
