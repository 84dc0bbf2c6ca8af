using static SbmlTools.Imaging.BidiClass;

namespace SbmlTools.Imaging;

/// <summary>
/// The W, N and I rules of UAX #9, on characters that are at one level of embedding. Each rule is a pass that
/// rewrites classes. The W rules settle marks and numbers by the letters near them, and the N rules settle
/// brackets, spaces and other neutrals. That leaves only L, R, EN and AN, which the I rules turn into levels.
/// </summary>
/// <param name="indexes">Where the characters stand in the line.</param>
/// <param name="lineClasses">The classes of all the line's characters.</param>
/// <param name="level">Their level of embedding.</param>
/// <param name="before">The direction of what comes before them.</param>
/// <param name="after">The direction of what comes after them.</param>
internal sealed class BidiSequence(
    List<int> indexes,
    BidiClass[] lineClasses,
    int level,
    BidiClass before,
    BidiClass after
)
{
    private readonly BidiClass[] classes = [.. indexes.Select(index => lineClasses[index])];
    private readonly BidiClass embeddingDirection = BidiLine.DirectionOf(level);

    /// <summary>Writes the levels of these characters among those of the line.</summary>
    public void Resolve(int[] lineCharacters, int[] lineLevels)
    {
        ResolveMarks();
        ResolveArabic();
        ResolveSeparators();
        ResolveUnits();
        ResolveLatinNumbers();
        int[] characters = [.. indexes.Select(index => lineCharacters[index])];
        foreach (var pair in BidiBrackets.Find(characters, classes))
            ResolveBrackets(pair);
        ResolveNeutrals();
        for (var i = 0; i < classes.Length; i++)
            lineLevels[indexes[i]] = LevelOf(classes[i]);
    }

    /// <summary>To the neutrals around it, a number counts as right-to-left.</summary>
    private static BidiClass? DirectionOf(BidiClass kind) =>
        kind switch
        {
            L => L,
            R or EN or AN => R,
            _ => null,
        };

    /// <summary>Beyond either end, the class is the direction of the text there.</summary>
    private BidiClass ClassAt(int index)
    {
        if (index < 0)
            return before;
        if (index >= classes.Length)
            return after;
        return classes[index];
    }

    /// <summary>W1: a mark goes with its base.</summary>
    private void ResolveMarks()
    {
        for (var i = 0; i < classes.Length; i++)
        {
            if (classes[i] != NSM)
                continue;
            var previous = ClassAt(i - 1);
            classes[i] = previous.IsIsolateControl() ? ON : previous;
        }
    }

    /// <summary>W2 and W3: digits after Arabic letters are Arabic numbers.</summary>
    private void ResolveArabic()
    {
        var lastLetter = before;
        for (var i = 0; i < classes.Length; i++)
        {
            if (classes[i] is L or R or AL)
                lastLetter = classes[i];
            if (classes[i] == EN && lastLetter == AL)
                classes[i] = AN;
            if (classes[i] == AL)
                classes[i] = R;
        }
    }

    /// <summary>W4: a single separator between two numbers of one kind joins them.</summary>
    private void ResolveSeparators()
    {
        for (var i = 0; i < classes.Length; i++)
        {
            var previous = ClassAt(i - 1);
            if (CanSeparate(classes[i], previous) && ClassAt(i + 1) == previous)
                classes[i] = previous;
        }
    }

    private static bool CanSeparate(BidiClass separator, BidiClass number) =>
        separator switch
        {
            ES => number == EN,
            CS => number is EN or AN,
            _ => false,
        };

    /// <summary>W5: units join a European number beside them. The rest count as neutrals.</summary>
    private void ResolveUnits() => ResolveStretches(kind => kind == ET, ClassOfUnits);

    private static BidiClass ClassOfUnits(BidiClass previous, BidiClass next) =>
        previous == EN || next == EN ? EN : ON;

    /// <summary>W7: numbers after left-to-right letters are part of that text.</summary>
    private void ResolveLatinNumbers()
    {
        var lastLetter = before;
        for (var i = 0; i < classes.Length; i++)
        {
            if (classes[i] is L or R)
                lastLetter = classes[i];
            if (classes[i] == EN && lastLetter == L)
                classes[i] = L;
        }
    }

    /// <summary>N0: both brackets of a pair run the same way.</summary>
    private void ResolveBrackets(BracketPair pair)
    {
        if (DirectionOfPair(pair) is not { } direction)
            return;
        SetBracket(pair.Open, direction);
        SetBracket(pair.Close, direction);
    }

    /// <summary>
    /// Brackets run as the embedding does if anything between them does. If all of that runs the other way,
    /// they follow the text before them. Around nothing but neutrals they stay neutral, which gives null.
    /// </summary>
    private BidiClass? DirectionOfPair(BracketPair pair)
    {
        var holdsOpposite = false;
        for (var i = pair.Open + 1; i < pair.Close; i++)
        {
            var direction = DirectionOf(classes[i]);
            if (direction == embeddingDirection)
                return embeddingDirection;
            if (direction is not null)
                holdsOpposite = true;
        }
        return holdsOpposite ? DirectionBefore(pair.Open) : null;
    }

    private BidiClass DirectionBefore(int index)
    {
        for (var i = index - 1; i >= 0; i--)
        {
            if (DirectionOf(classes[i]) is { } direction)
                return direction;
        }
        return before;
    }

    /// <summary>The marks on a bracket go with it.</summary>
    private void SetBracket(int index, BidiClass direction)
    {
        classes[index] = direction;
        for (var mark = index + 1; mark < classes.Length && lineClasses[indexes[mark]] == NSM; mark++)
            classes[mark] = direction;
    }

    /// <summary>N1 and N2: neutrals run as their two sides do, or else as the embedding does.</summary>
    private void ResolveNeutrals() => ResolveStretches(kind => DirectionOf(kind) is null, ClassOfNeutrals);

    private BidiClass ClassOfNeutrals(BidiClass previous, BidiClass next)
    {
        if (DirectionOf(previous) is { } direction && direction == DirectionOf(next))
            return direction;
        return embeddingDirection;
    }

    /// <summary>Gives each stretch of matching characters a class that depends on its two sides.</summary>
    private void ResolveStretches(Func<BidiClass, bool> matches, Func<BidiClass, BidiClass, BidiClass> choose)
    {
        var start = 0;
        while (start < classes.Length)
        {
            var end = start;
            while (end < classes.Length && matches(classes[end]))
                end++;
            for (var i = start; i < end; i++)
                classes[i] = choose(ClassAt(start - 1), ClassAt(end));
            start = end + 1;
        }
    }

    /// <summary>I1 and I2: what runs against the embedding goes a level up.</summary>
    private int LevelOf(BidiClass kind)
    {
        if (kind == embeddingDirection)
            return level;

        // A number that W7 left belongs to right-to-left text but itself runs to the right: two turns.
        var isNumber = kind is EN or AN;
        if (isNumber && embeddingDirection == L)
            return level + 2;
        return level + 1;
    }
}
