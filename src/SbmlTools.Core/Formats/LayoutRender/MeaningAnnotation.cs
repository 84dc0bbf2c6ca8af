using System.Xml.Linq;

namespace SbmlTools.Formats.LayoutRender;

/// <summary>This library's own annotation, for what SBML Layout has no words for. docs/meaning-annotation.md defines it.</summary>
internal static class MeaningAnnotation
{
    public const string RootName = "meaning";

    private const string Stem = "urn:sbmltools:meaning:";

    public static XNamespace Namespace { get; } = Stem + "1";

    public static bool Is(XmlCursor xml)
    {
        if (xml.Name != RootName || !xml.Namespace.StartsWith(Stem, StringComparison.Ordinal))
            return false;
        if (xml.Namespace != Namespace.NamespaceName)
            xml.Log.Add(DiagnosticCode.UnknownElement, "The annotation of classes and states is from a later SbmlTools and was not read.", xml.Position);
        return xml.Namespace == Namespace.NamespaceName;
    }
}
