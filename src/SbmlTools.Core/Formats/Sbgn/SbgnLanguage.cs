using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbgn;

internal enum SbgnLanguage
{
    ProcessDescription,
    ActivityFlow,
    EntityRelationship,
}

internal static class SbgnLanguages
{
    /// <summary>The name of a map's language or else the URI of its version, in lower case.</summary>
    public static string? StatedBy(XmlCursor map) =>
        (map.Token("language") ?? map.Token("version"))?.ToLowerInvariant();

    /// <summary>
    /// The language that a map states or, if it states none, the one that its glyphs are of.
    /// </summary>
    public static SbgnLanguage Of(string? stated, IEnumerable<string> glyphClasses)
    {
        if (States("process") || States("sbgn.pd"))
            return SbgnLanguage.ProcessDescription;
        if (States("activity") || States("sbgn.af"))
            return SbgnLanguage.ActivityFlow;
        if (States("entity") || States("sbgn.er"))
            return SbgnLanguage.EntityRelationship;

        var classes = glyphClasses.ToHashSet();
        if (classes.Any(SbgnClasses.IsEntityRelationship))
            return SbgnLanguage.EntityRelationship;
        return classes.Contains(GlyphClass.BiologicalActivity)
            ? SbgnLanguage.ActivityFlow
            : SbgnLanguage.ProcessDescription;

        bool States(string part) => stated?.Contains(part, StringComparison.Ordinal) == true;
    }
}
