using SbmlTools.Styles;
using SbmlTools.Xml;

namespace SbmlTools.Markup;

internal static class ColorValues
{
    /// <summary>A colour with its opacity first, as CellDesigner and JDesigner write it.</summary>
    public static Color? Argb(this XmlCursor xml, string attribute)
    {
        if (xml.Token(attribute) is not { } text)
            return null;
        return Color.ParseArgb(text) ?? xml.Invalid<Color>(attribute, text, "a colour");
    }
}
