using System.Management.Automation;

namespace SbmlTools.Commands;

/// <summary>
/// Finds the file that an object of another kind names, such as what Select-String or Import-Csv gives.
/// </summary>
internal static class ForeignInput
{
    private static readonly string[] FileProperties = ["PSPath", "FullName", "LiteralPath"];
    private static readonly string[] FileTypes = [".MatchInfo", ".PathInfo", ".FileHashInfo"];

    /// <summary>Why an object that has a path cannot stand for its file. Null if it can.</summary>
    public static string? Refusal(PSObject item)
    {
        if (IsCopyOfDocument(item))
        {
            return "The input has the properties of a document or a layout, but not its content. "
                + "Give the document itself or, to read its source file, give the path as text.";
        }
        var isOurs =
            item.BaseObject.GetType().Assembly == typeof(SbmlDocument).Assembly
            || item.TypeNames[0].StartsWith("Deserialized.SbmlTools.", StringComparison.Ordinal);
        if (!isOurs && PathIn(item) is not null)
            return null;

        var typeName = item.TypeNames[0].Split('.').Last();
        return $"The input is a {typeName}. Give a document, a layout, a file or a path.";
    }

    public static string? PathIn(PSObject item)
    {
        var property = FileProperties
            .Append("Path")
            .Select(name => item.Properties[name])
            .FirstOrDefault(p => p is not null);
        return property?.Value?.ToString();
    }

    /// <summary>
    /// Whether the object means the file for certain. A bare Path may be that of a document that was edited.
    /// </summary>
    public static bool MeansFile(PSObject item) =>
        FileProperties.Any(name => item.Properties[name] is not null)
        || FileTypes.Any(type => item.TypeNames[0].EndsWith(type, StringComparison.Ordinal));

    /// <summary>
    /// Select-Object and serialisation keep the name of the type. CSV and JSON keep only its properties.
    /// </summary>
    private static bool IsCopyOfDocument(PSObject item)
    {
        if (HasTypeName(typeof(SbmlDocument)) || HasTypeName(typeof(SbmlLayout)))
            return true;

        var hasContent = HasProperty(nameof(SbmlDocument.Layouts)) || HasProperty(nameof(SbmlLayout.Glyphs));
        return hasContent && HasProperty(nameof(SbmlDocument.Format));

        bool HasTypeName(Type type) =>
            item.TypeNames.Any(name => name.EndsWith(type.FullName!, StringComparison.Ordinal));

        bool HasProperty(string name) => item.Properties[name] is not null;
    }
}
