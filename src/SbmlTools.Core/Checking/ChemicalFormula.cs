using SbmlTools.Text;

namespace SbmlTools.Checking;

internal static class ChemicalFormula
{
    /// <summary>
    /// The atoms of a formula such as "C6H12O6". A residue such as R or X counts as an element. Null for a
    /// text that is no plain formula, as a polymer's with brackets is not.
    /// </summary>
    public static List<(string Element, double Count)>? Parse(string? text)
    {
        if (string.IsNullOrEmpty(text))
            return null;

        List<(string, double)> atoms = [];
        var at = 0;
        while (at < text!.Length)
        {
            if (text[at] is not (>= 'A' and <= 'Z'))
                return null;
            var endOfSymbol = Skip(text, at + 1, static letter => letter is >= 'a' and <= 'z');
            var endOfCount = Skip(text, endOfSymbol, static digit => digit is (>= '0' and <= '9') or '.');

            double count = 1;
            var digits = text.Substring(endOfSymbol, endOfCount - endOfSymbol);
            if (digits.Length > 0 && !Numbers.TryParse(digits, out count))
                return null;
            atoms.Add((text.Substring(at, endOfSymbol - at), count));
            at = endOfCount;
        }
        return atoms;
    }

    private static int Skip(string text, int at, Func<char, bool> fits)
    {
        while (at < text.Length && fits(text[at]))
            at++;
        return at;
    }
}
