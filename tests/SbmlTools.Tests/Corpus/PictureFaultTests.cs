namespace SbmlTools.Tests;

/// <summary>
/// Draws the files of the corpus, with or without a diagram, and looks for what makes a picture useless.
/// </summary>
public class PictureFaultTests
{
    /// <summary>Larger models take half a minute each to lay out. The full sweep takes them too.</summary>
    private const int MostReactions = 300;

    /// <summary>
    /// The picture of a sound map is at most this many times as long as the stretch that holds most of it.
    /// </summary>
    private const float MostEmptiness = 12;

    /// <summary>A grid of bare squares in the author's own style, with a name for each row.</summary>
    private static readonly string[] UnlabelledByDesign = ["biomodels_1065.xml"];

    private static bool IsFullSweep => Environment.GetEnvironmentVariable("SBMLTOOLS_SWEEP") == "full";

    [CorpusFact]
    [Trait("Category", "Sweep")]
    public void No_picture_fails_is_blown_up_hides_a_head_or_lacks_a_name()
    {
        var files = Directory.GetFiles(Corpus.PathOf(""), "*", SearchOption.AllDirectories);
        var drawnCount = 0;

        Corpus.Each(files, file =>
        {
            foreach (var layout in Readable(file).SelectMany(LayoutsOf))
            {
                AssertNoFault(layout, needsLabels: !UnlabelledByDesign.Contains(Path.GetFileName(file)));
                Interlocked.Increment(ref drawnCount);
            }
        });

        Assert.InRange(drawnCount, files.Length / 2, int.MaxValue);
    }

    private static void AssertNoFault(SbmlLayout layout, bool needsLabels)
    {
        var picture = new DrawnMap(layout);

        // Only a line of SBGN is always cut at the outline. Elsewhere an author may pin a head on top of a
        // node.
        var heads = layout.Format == "Sbgn" ? picture.SunkenHeads() : picture.HiddenHeads();
        AssertNone(heads, $"Hidden heads in {layout.Id}");
        Assert.InRange(picture.Emptiness, 0, MostEmptiness);
        if (needsLabels)
            AssertNone(picture.UnlabelledSpecies(), $"No label in {layout.Id}");
    }

    private static void AssertNone(List<string> glyphIds, string fault)
    {
        const int MostListed = 5;
        Assert.True(glyphIds.Count == 0, $"{fault}: {string.Join(" ", glyphIds.Take(MostListed))}");
    }

    /// <summary>
    /// The corpus has pictures, tables and formats that are refused too. Any other failure is a fault.
    /// </summary>
    private static IReadOnlyList<SbmlDocument> Readable(string file)
    {
        try
        {
            return SbmlDocument.LoadAll(file);
        }
        catch (SbmlException e) when (e.Error != SbmlError.InternalError)
        {
            return [];
        }
    }

    private static IEnumerable<SbmlLayout> LayoutsOf(SbmlDocument document)
    {
        var own = document.Layouts.Where(layout => layout.Glyphs.Count > 0);
        var isSmallEnough = IsFullSweep || document.Reactions.Count <= MostReactions;
        var canBeLaidOut = document.Species.Count > 0 && isSmallEnough;
        if (document.FindLayout() is null && !canBeLaidOut)
            return own;

        // Submodels that break the rules cannot be put together, and that is an error and no picture.
        if (document.Submodels.Count > 0 && document.Errors().Count > 0)
            return own;
        return own.Union([document.FindOrMakeLayout()]);
    }
}
