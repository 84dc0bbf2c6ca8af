using SbmlTools.Xml;

namespace SbmlTools.Tests;

/// <summary>Draws the files of the corpus, with or without a diagram, and looks for what makes a picture useless.</summary>
public class PictureFaultTests
{
    /// <summary>Larger models take half a minute each to lay out. The full sweep takes them too.</summary>
    private const int MostReactions = 300;

    /// <summary>The picture of a sound map is at most this many times as long as the stretch that holds most of it.</summary>
    private const float MostEmptiness = 12;

    /// <summary>A grid of bare squares in the author's own style, with a name for each row.</summary>
    private static readonly string[] UnlabelledByDesign = ["biomodels_1065.xml"];

    private static bool IsFullSweep => Environment.GetEnvironmentVariable("SBMLTOOLS_SWEEP") == "full";

    [CorpusFact]
    [Trait("Category", "Sweep")]
    public void No_picture_fails_is_blown_up_hides_a_head_or_lacks_a_name()
    {
        var files = Directory.GetFiles(Corpus.PathOf(""), "*", SearchOption.AllDirectories);
        var drawn = 0;

        Corpus.Each(files, file =>
        {
            foreach (var layout in Readable(file).SelectMany(LayoutsOf))
            {
                var picture = new DrawnMap(layout);
                Interlocked.Increment(ref drawn);

                // Only a line of SBGN is always cut at the outline. Elsewhere an author may pin a head on top of a node.
                var heads = layout.Format == "Sbgn" ? picture.SunkenHeads() : picture.HiddenHeads();
                Assert.True(heads is [], $"Hidden heads in {layout.Id}: {string.Join(" ", heads.Take(5))}");
                Assert.InRange(picture.Emptiness, 0, MostEmptiness);
                if (!UnlabelledByDesign.Contains(Path.GetFileName(file)))
                {
                    Assert.True(
                        picture.UnlabelledSpecies() is [],
                        $"No label in {layout.Id}: {string.Join(" ", picture.UnlabelledSpecies().Take(5))}"
                    );
                }
            }
        });
        Assert.InRange(drawn, files.Length / 2, int.MaxValue);
    }

    /// <summary>The corpus has pictures, tables and formats that are refused too. Any other failure is a fault.</summary>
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
        var canBeLaidOut =
            document.Species.Count > 0 && (IsFullSweep || document.Reactions.Count <= MostReactions);
        return document.FindLayout() is not null || canBeLaidOut
            ? own.Union([document.FindOrMakeLayout()])
            : own;
    }
}
