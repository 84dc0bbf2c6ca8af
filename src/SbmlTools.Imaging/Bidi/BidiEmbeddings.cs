using static SbmlTools.Imaging.BidiClass;

namespace SbmlTools.Imaging;

/// <summary>
/// Rules X1 to X10 of UAX #9: the levels that directional controls ask for. An embedding or an isolate opens
/// a scope at a higher level, and each character takes the level of the innermost scope. An override is an
/// embedding that also forces its direction on the characters. An isolate differs in that the text around it
/// is resolved as if its content were not there. Scopes that nest too deep are only counted, so that the
/// controls that close them can be ignored too.
/// </summary>
internal sealed class BidiEmbeddings
{
    private const int DeepestLevel = 125;

    private readonly BidiClass[] originalClasses;
    private readonly BidiClass[] overriddenClasses;
    private readonly int[] levels;

    /// <summary>Where each isolate ends, by where it starts.</summary>
    private readonly Dictionary<int, int> isolateEnds = [];

    /// <summary>The isolates whose first letter runs from right to left, by where they start.</summary>
    private readonly HashSet<int> rightToLeftIsolates = [];

    private readonly Stack<Scope> scopes = new();
    private int isolatesTooDeep;
    private int embeddingsTooDeep;

    public BidiEmbeddings(BidiClass[] classes)
    {
        originalClasses = classes;
        overriddenClasses = [.. classes];
        levels = new int[classes.Length];
        FindIsolates();
        scopes.Push(new Scope(BidiLine.ParagraphLevel, Override: null, IsIsolate: false));
        for (var i = 0; i < classes.Length; i++)
            ReadCharacter(i);
    }

    private sealed record Scope(int Level, BidiClass? Override, bool IsIsolate);

    /// <summary>X10: the stretches of one level, joined across the isolates within them.</summary>
    public IEnumerable<BidiSequence> Sequences()
    {
        var runs = LevelRuns();
        var runByStart = Enumerable.Range(0, runs.Count).ToDictionary(run => runs[run][0]);
        var joined = new HashSet<int>();
        for (var first = 0; first < runs.Count; first++)
        {
            if (joined.Contains(first))
                continue;

            var last = first;
            var indexes = new List<int>(runs[first]);
            while (TryFindRunAfterIsolate(indexes.Last(), runByStart, out var next))
            {
                last = next;
                joined.Add(next);
                indexes.AddRange(runs[next]);
            }
            yield return CreateSequence(indexes, LevelOfRun(runs, first - 1), LevelOfRun(runs, last + 1));
        }
    }

    /// <summary>If a character opens an isolate, finds the run that starts where that one closes.</summary>
    private bool TryFindRunAfterIsolate(int index, Dictionary<int, int> runByStart, out int run)
    {
        run = 0;
        return isolateEnds.TryGetValue(index, out var end) && runByStart.TryGetValue(end, out run);
    }

    /// <summary>Beyond the ends of the line, the level is the paragraph's.</summary>
    private int LevelOfRun(List<List<int>> runs, int run)
    {
        if (run < 0 || run >= runs.Count)
            return BidiLine.ParagraphLevel;
        return levels[runs[run][0]];
    }

    private BidiSequence CreateSequence(List<int> indexes, int levelBefore, int levelAfter)
    {
        // An isolate that is never closed takes up the rest of the line.
        if (originalClasses[indexes.Last()].OpensIsolate())
            levelAfter = BidiLine.ParagraphLevel;

        // At each end, the higher of the two levels that meet there gives the direction.
        var level = levels[indexes[0]];
        var before = BidiLine.DirectionOf(Math.Max(level, levelBefore));
        var after = BidiLine.DirectionOf(Math.Max(level, levelAfter));
        return new BidiSequence(indexes, overriddenClasses, level, before, after);
    }

    /// <summary>The indexes of the characters in each stretch of one level.</summary>
    private List<List<int>> LevelRuns()
    {
        var runs = new List<List<int>>();
        int? levelOfLastRun = null;
        for (var i = 0; i < levels.Length; i++)
        {
            if (originalClasses[i].IsPassedOver())
                continue;
            if (levels[i] != levelOfLastRun)
            {
                runs.Add([]);
                levelOfLastRun = levels[i];
            }
            runs.Last().Add(i);
        }
        return runs;
    }

    private void FindIsolates()
    {
        var unclosed = new Stack<int>();
        var isolatesWithLetter = new HashSet<int>();
        for (var i = 0; i < originalClasses.Length; i++)
        {
            var kind = originalClasses[i];
            if (kind.OpensIsolate())
                unclosed.Push(i);
            if (unclosed.Count == 0)
                continue;

            if (kind == PDI)
            {
                var start = unclosed.Pop();
                isolateEnds[start] = i;
            }
            else if (kind is L or R or AL)
            {
                var start = unclosed.Peek();
                var isFirstLetter = isolatesWithLetter.Add(start);
                if (isFirstLetter && kind != L)
                    rightToLeftIsolates.Add(start);
            }
        }
    }

    private void ReadCharacter(int index)
    {
        // The controls of an isolate belong to the text around it, so it closes before and opens after.
        var kind = originalClasses[index];
        if (kind == PDI)
            CloseIsolate();

        var scope = scopes.Peek();
        levels[index] = scope.Level;
        overriddenClasses[index] = scope.Override ?? kind;

        switch (kind)
        {
            case LRI or RLI:
                OpenIsolate(isRightToLeft: kind == RLI);
                break;
            case FSI:
                OpenIsolate(isRightToLeft: rightToLeftIsolates.Contains(index));
                break;
            case LRE or RLE:
                OpenEmbedding(isRightToLeft: kind == RLE, forcedClass: null);
                break;
            case LRO:
                OpenEmbedding(isRightToLeft: false, forcedClass: L);
                break;
            case RLO:
                OpenEmbedding(isRightToLeft: true, forcedClass: R);
                break;
            case PDF:
                CloseEmbedding();
                break;
        }
    }

    private void OpenIsolate(bool isRightToLeft)
    {
        if (NextLevel(isRightToLeft) is { } level)
            scopes.Push(new Scope(level, Override: null, IsIsolate: true));
        else
            isolatesTooDeep++;
    }

    private void OpenEmbedding(bool isRightToLeft, BidiClass? forcedClass)
    {
        if (NextLevel(isRightToLeft) is { } level)
            scopes.Push(new Scope(level, forcedClass, IsIsolate: false));
        else if (isolatesTooDeep == 0)
            embeddingsTooDeep++;
    }

    /// <summary>The next level that runs the given way, or null where the nesting is too deep.</summary>
    private int? NextLevel(bool isRightToLeft)
    {
        var level = scopes.Peek().Level + 1;
        if (BidiLine.IsRightToLeft(level) != isRightToLeft)
            level++;
        var isAlreadyTooDeep = isolatesTooDeep > 0 || embeddingsTooDeep > 0;
        if (isAlreadyTooDeep || level > DeepestLevel)
            return null;
        return level;
    }

    private void CloseIsolate()
    {
        if (isolatesTooDeep > 0)
        {
            isolatesTooDeep--;
            return;
        }
        if (!scopes.Any(scope => scope.IsIsolate))
            return;

        // Embeddings that were left open inside the isolate end with it.
        embeddingsTooDeep = 0;
        while (!scopes.Peek().IsIsolate)
            scopes.Pop();
        scopes.Pop();
    }

    private void CloseEmbedding()
    {
        if (isolatesTooDeep > 0)
            return;
        if (embeddingsTooDeep > 0)
        {
            embeddingsTooDeep--;
            return;
        }

        // The outermost scope is the paragraph, which no control closes.
        var isInEmbedding = scopes.Count > 1 && !scopes.Peek().IsIsolate;
        if (isInEmbedding)
            scopes.Pop();
    }
}
