using static SbmlTools.Imaging.BidiClass;

namespace SbmlTools.Imaging;

/// <summary>The W, N and I rules of UAX #9, on characters that are at one level of embedding.</summary>
/// <param name="places">Where the characters stand in the line.</param>
/// <param name="lineClasses">The classes of all the line's characters.</param>
/// <param name="level">Their level of embedding.</param>
/// <param name="before">The direction of what comes before them.</param>
/// <param name="after">The direction of what comes after them.</param>
internal sealed class BidiSequence(
    List<int> places,
    BidiClass[] lineClasses,
    int level,
    BidiClass before,
    BidiClass after
)
{
    private readonly BidiClass[] classes = [.. places.Select(place => lineClasses[place])];
    private readonly BidiClass embedding = BidiLine.DirectionOf(level);

    /// <summary>Writes the levels of these characters among those of the line.</summary>
    public void Resolve(int[] lineCharacters, int[] lineLevels)
    {
        ResolveMarks();
        ResolveArabic();
        ResolveNumberSigns();
        ResolveLatinNumbers();
        int[] characters = [.. places.Select(place => lineCharacters[place])];
        foreach (var pair in BidiBrackets.Find(characters, classes))
            ResolveBrackets(pair);
        ResolveNeutrals();
        for (var i = 0; i < classes.Length; i++)
            lineLevels[places[i]] = LevelOf(classes[i]);
    }

    /// <summary>To the neutrals around it, a number counts as right-to-left.</summary>
    private static BidiClass? DirectionOf(BidiClass kind) =>
        kind switch
        {
            L => L,
            R or EN or AN => R,
            _ => null,
        };

    private BidiClass At(int index)
    {
        if (index < 0)
            return before;
        return index < classes.Length ? classes[index] : after;
    }

    /// <summary>W1: a mark goes with its base.</summary>
    private void ResolveMarks()
    {
        for (var i = 0; i < classes.Length; i++)
        {
            if (classes[i] == NSM)
                classes[i] = At(i - 1).IsIsolateControl() ? ON : At(i - 1);
        }
    }

    /// <summary>W2 and W3: digits after Arabic letters are Arabic numbers.</summary>
    private void ResolveArabic()
    {
        var letter = before;
        for (var i = 0; i < classes.Length; i++)
        {
            if (classes[i] is L or R or AL)
                letter = classes[i];
            if (classes[i] == EN && letter == AL)
                classes[i] = AN;
            if (classes[i] == AL)
                classes[i] = R;
        }
    }

    /// <summary>W4 and W5: separators and units join their numbers. The rest count as neutrals.</summary>
    private void ResolveNumberSigns()
    {
        for (var i = 0; i < classes.Length; i++)
        {
            var left = At(i - 1);
            var separates = (classes[i] is ES or CS && left == EN) || (classes[i] == CS && left == AN);
            if (separates && At(i + 1) == left)
                classes[i] = left;
        }
        ResolveStretches(kind => kind == ET, (left, right) => left == EN || right == EN ? EN : ON);
    }

    /// <summary>W7: numbers after left-to-right letters are part of that text.</summary>
    private void ResolveLatinNumbers()
    {
        var letter = before;
        for (var i = 0; i < classes.Length; i++)
        {
            if (classes[i] is L or R)
                letter = classes[i];
            if (classes[i] == EN && letter == L)
                classes[i] = L;
        }
    }

    /// <summary>N0: both brackets of a pair run the same way.</summary>
    private void ResolveBrackets(BracketPair pair)
    {
        if (DirectionOf(pair) is not { } direction)
            return;
        SetBracket(pair.Open, direction);
        SetBracket(pair.Close, direction);
    }

    private BidiClass? DirectionOf(BracketPair pair)
    {
        var holdsOpposite = false;
        for (var i = pair.Open + 1; i < pair.Close; i++)
        {
            var direction = DirectionOf(classes[i]);
            if (direction == embedding)
                return embedding;
            holdsOpposite |= direction is not null;
        }
        if (!holdsOpposite)
            return null;
        var previous = pair.Open - 1;
        while (DirectionOf(At(previous)) is null)
            previous--;
        return DirectionOf(At(previous));
    }

    private void SetBracket(int index, BidiClass direction)
    {
        classes[index] = direction;
        for (var mark = index + 1; mark < classes.Length && lineClasses[places[mark]] == NSM; mark++)
            classes[mark] = direction;
    }

    /// <summary>N1 and N2: neutrals run as their two sides do, or else as the embedding does.</summary>
    private void ResolveNeutrals() =>
        ResolveStretches(
            kind => DirectionOf(kind) is null,
            (left, right) => DirectionOf(left) == DirectionOf(right) ? DirectionOf(left)!.Value : embedding
        );

    /// <summary>Gives each stretch of matching characters a class that depends on its two sides.</summary>
    private void ResolveStretches(Func<BidiClass, bool> matches, Func<BidiClass, BidiClass, BidiClass> choose)
    {
        var start = 0;
        for (var end = 0; end <= classes.Length; end++)
        {
            if (end < classes.Length && matches(classes[end]))
                continue;
            for (var i = start; i < end; i++)
                classes[i] = choose(At(start - 1), At(end));
            start = end + 1;
        }
    }

    /// <summary>I1 and I2.</summary>
    private int LevelOf(BidiClass kind)
    {
        if (kind == embedding)
            return level;
        var isNumber = kind is EN or AN;
        return isNumber && embedding == L ? level + 2 : level + 1;
    }
}
