using HarfBuzzSharp;
using static HarfBuzzSharp.UnicodeGeneralCategory;
using static SbmlTools.Imaging.BidiClass;

namespace SbmlTools.Imaging;

/// <summary>
/// Gives a character's class, which neither .NET nor HarfBuzz tells. It follows from the block, category
/// and script, but for the characters listed here and some rare symbols.
/// </summary>
internal static class BidiClasses
{
    public static BidiClass Of(int character) => ListedClass(character) ?? DerivedClass(character);

    public static bool OpensIsolate(this BidiClass kind) => kind is LRI or RLI or FSI;

    public static bool IsIsolateControl(this BidiClass kind) => kind.OpensIsolate() || kind == PDI;

    /// <summary>X9: the classes that the later rules treat as if they were not there.</summary>
    public static bool IsPassedOver(this BidiClass kind) => kind is BN or LRE or RLE or LRO or RLO or PDF;

    private static BidiClass? ListedClass(int character) =>
        character switch
        {
            // Digits: plain, raised and lowered.
            >= '0' and <= '9' => EN,
            '⁰' or '¹' or '²' or '³' or (>= '⁴' and <= '⁹') => EN,
            >= '₀' and <= '₉' => EN,
            // Persian and full-width digits.
            (>= 0x06F0 and <= 0x06F9) or (>= 0xFF10 and <= 0xFF19) => EN,
            // Mathematical and segmented digits.
            (>= 0x1D7CE and <= 0x1D7FF) or (>= 0x1FBF0 and <= 0x1FBF9) => EN,

            // Signs, units and separators. The last two are no-break spaces.
            '+' or '-' or '−' or '⁺' or '⁻' or '₊' or '₋' => ES,
            '#' or '%' or '°' or '±' or '∓' or '℮' or (>= '‰' and <= '‴') => ET,
            ',' or '.' or '/' or ':' or '⁄' or '\u00A0' or '\u202F' => CS,

            // Arabic digits with their signs, percent signs, the comma and ornaments.
            (>= 0x0600 and <= 0x0605) or (>= 0x0660 and <= 0x0669) or 0x066B or 0x066C or 0x06DD => AN,
            0x0609 or 0x060A or 0x066A => ET,
            0x060C => CS,
            0x0606 or 0x0607 or 0x060E or 0x060F or 0x06DE or 0x06E9 => ON,
            // Rohingya digits.
            >= 0x10D30 and <= 0x10D39 => AN,
            // The full stops that the scripts of India share.
            0x0964 or 0x0965 => L,

            // Directional marks and controls.
            0x200E => L,
            0x200F => R,
            0x202A => LRE,
            0x202B => RLE,
            0x202C => PDF,
            0x202D => LRO,
            0x202E => RLO,
            0x2066 => LRI,
            0x2067 => RLI,
            0x2068 => FSI,
            0x2069 => PDI,
            _ => null,
        };

    private static BidiClass DerivedClass(int character)
    {
        var category = UnicodeFunctions.Default.GetGeneralCategory(character);
        if (category is NonSpacingMark or EnclosingMark)
            return NSM;
        if (ClassOfRightToLeftBlock(character) is { } blockClass)
            return blockClass;
        return category switch
        {
            Format or Control => BN,
            SpaceSeparator or LineSeparator or ParagraphSeparator => WS,
            CurrencySymbol => ET,
            UppercaseLetter or LowercaseLetter or TitlecaseLetter or ModifierLetter or OtherLetter => L,
            SpacingMark or DecimalNumber or LetterNumber or PrivateUse or Unassigned => L,
            OpenPunctuation or ClosePunctuation => ON,
            // A sign that belongs to one script runs as that script does.
            _ => UnicodeFunctions.Default.GetScript(character).Equals(Script.Common) ? ON : L,
        };
    }

    private static BidiClass? ClassOfRightToLeftBlock(int character) =>
        character switch
        {
            // Arabic, Syriac and Thaana, with their extensions and presentation forms.
            (>= 0x0600 and <= 0x07BF) or (>= 0x0860 and <= 0x08FF) => AL,
            (>= 0xFB50 and <= 0xFDFF) or (>= 0xFE70 and <= 0xFEFE) => AL,
            // Rohingya, Sogdian, and Arabic for accounts and mathematics.
            (>= 0x10D00 and <= 0x10D3F) or (>= 0x10F30 and <= 0x10F6F) or (>= 0x1EC70 and <= 0x1EEFF) => AL,
            // Hebrew, N'Ko, Samaritan and Mandaic, and the areas that Unicode keeps for more such scripts.
            (>= 0x0590 and <= 0x085F) or (>= 0xFB1D and <= 0xFB4F) => R,
            (>= 0x10800 and <= 0x10FFF) or (>= 0x1E800 and <= 0x1EFFF) => R,
            _ => null,
        };
}
