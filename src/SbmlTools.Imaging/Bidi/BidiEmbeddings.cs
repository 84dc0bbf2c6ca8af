using static SbmlTools.Imaging.BidiClass;

namespace SbmlTools.Imaging;

/// <summary>Rules X1 to X10 of UAX #9: the levels that directional controls ask for.</summary>
internal sealed class BidiEmbeddings
{
    private const int DeepestLevel = 125;

    private readonly BidiClass[] original;
    private readonly BidiClass[] overridden;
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
        original = classes;
        overridden = [.. classes];
        levels = new int[classes.Length];
        FindIsolates();
        scopes.Push(new(Level: 0, Override: null, IsIsolate: false));
        for (var i = 0; i < classes.Length; i++)
            Read(i);
    }

    private sealed record Scope(int Level, BidiClass? Override, bool IsIsolate);

    /// <summary>X10: the stretches of one level, joined across the isolates within them.</summary>
    public IEnumerable<BidiSequence> Sequences()
    {
        var runs = LevelRuns();
        var runAt = Enumerable.Range(0, runs.Count).ToDictionary(run => runs[run][0]);
        var joined = new HashSet<int>();
        for (var first = 0; first < runs.Count; first++)
        {
            if (joined.Contains(first))
                continue;
            var last = first;
            var places = new List<int>(runs[first]);
            while (isolateEnds.TryGetValue(places.Last(), out var end) && runAt.TryGetValue(end, out var run))
            {
                last = run;
                joined.Add(run);
                places.AddRange(runs[run]);
            }

            var level = levels[places[0]];
            var levelBefore = first > 0 ? levels[runs[first - 1][0]] : 0;
            var endsLine = last == runs.Count - 1 || original[places.Last()].OpensIsolate();
            var levelAfter = endsLine ? 0 : levels[runs[last + 1][0]];
            var before = BidiLine.DirectionOf(Math.Max(level, levelBefore));
            var after = BidiLine.DirectionOf(Math.Max(level, levelAfter));
            yield return new(places, overridden, level, before, after);
        }
    }

    private List<List<int>> LevelRuns()
    {
        var runs = new List<List<int>>();
        for (var i = 0; i < levels.Length; i++)
        {
            if (original[i].IsPassedOver())
                continue;
            if (runs.Count == 0 || levels[runs.Last()[0]] != levels[i])
                runs.Add([]);
            runs.Last().Add(i);
        }
        return runs;
    }

    private void FindIsolates()
    {
        var open = new Stack<int>();
        var withLetters = new HashSet<int>();
        for (var i = 0; i < original.Length; i++)
        {
            var kind = original[i];
            if (kind.OpensIsolate())
                open.Push(i);
            if (open.Count == 0)
                continue;
            if (kind == PDI)
                isolateEnds[open.Pop()] = i;
            var isFirstLetter = kind is L or R or AL && withLetters.Add(open.Peek());
            if (isFirstLetter && kind != L)
                rightToLeftIsolates.Add(open.Peek());
        }
    }

    private void Read(int at)
    {
        var kind = original[at];
        if (kind == PDI)
            CloseIsolate();

        var scope = scopes.Peek();
        levels[at] = scope.Level;
        overridden[at] = scope.Override ?? kind;

        if (kind.OpensIsolate())
            OpenIsolate(kind == RLI || (kind == FSI && rightToLeftIsolates.Contains(at)));
        else if (kind is LRE or RLE or LRO or RLO)
            OpenEmbedding(isRightToLeft: kind is RLE or RLO, overrides: kind is LRO or RLO);
        else if (kind == PDF)
            CloseEmbedding();
    }

    private void OpenIsolate(bool isRightToLeft)
    {
        if (NextLevel(isRightToLeft) is { } level)
            scopes.Push(new(level, Override: null, IsIsolate: true));
        else
            isolatesTooDeep++;
    }

    private void OpenEmbedding(bool isRightToLeft, bool overrides)
    {
        if (NextLevel(isRightToLeft) is { } level)
            scopes.Push(new(level, overrides ? BidiLine.DirectionOf(level) : null, IsIsolate: false));
        else if (isolatesTooDeep == 0)
            embeddingsTooDeep++;
    }

    /// <summary>The next level that runs the given way, or null where the nesting is too deep.</summary>
    private int? NextLevel(bool isRightToLeft)
    {
        var level = scopes.Peek().Level + 1;
        if (BidiLine.IsRightToLeft(level) != isRightToLeft)
            level++;
        var fits = level <= DeepestLevel && isolatesTooDeep == 0 && embeddingsTooDeep == 0;
        return fits ? level : null;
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
            embeddingsTooDeep--;
        else if (scopes.Count > 1 && !scopes.Peek().IsIsolate)
            scopes.Pop();
    }
}
