using SbmlTools.Diagnostics;
using SbmlTools.Xml;

namespace SbmlTools.Markup;

/// <summary>Some producers of Layout and Render give an element the name of its class.</summary>
internal static class Misnomers
{
    public static void Report(XmlCursor xml, string properName) =>
        xml.Log.AddOnce(
            DiagnosticCode.MisnamedElement,
            $"<{xml.Name}> was read as <{properName}>.",
            xml.Position
        );
}
