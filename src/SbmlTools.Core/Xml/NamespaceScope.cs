using System.Runtime.CompilerServices;
using SbmlTools.Compatibility;

namespace SbmlTools.Xml;

/// <summary>
/// Keeps each <see cref="XmlPrefix"/> bound to the namespace that it has where an <see cref="XmlScanner"/>
/// is. Like the scanner, it calls <c>verify</c> on whatever may be against the rules.
/// </summary>
internal sealed class NamespaceScope(XmlTexts texts, Action verify, Action<string> onUndeclaredPrefix)
{
    private readonly Stack<Declaration> declarations = [];

    /// <summary>The depth of the element that has the last declaration, or -1 if there is none.</summary>
    private int innermostDepth = -1;

    /// <summary>
    /// Takes in the declarations of a start tag, and checks the prefixes of its other attributes.
    /// </summary>
    [MethodImpl(ByteSearch.Hot)]
    public void Enter(int depth, RawAttribute[] attributes, int count)
    {
        for (var i = 0; i < count; i++)
        {
            if (attributes[i].Name.Declares is { } prefix)
                Declare(prefix, texts.Decode(attributes[i].Value, isAttribute: true), depth);
        }
        for (var i = 0; i < count; i++)
        {
            var name = attributes[i].Name;
            if (name.Declares is not null || name.Prefix.Text.Length == 0)
                continue;

            CheckDeclared(name.Prefix);

            // The value of xml:space has rules of its own.
            if (name is { Local: "space", Prefix.Text: "xml" } || MayRepeatEarlier(attributes, i))
                verify();
        }
    }

    /// <summary>Undoes the declarations of the elements at a depth and below it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Leave(int depth)
    {
        while (innermostDepth >= depth)
            UndoLastDeclaration();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CheckDeclared(XmlPrefix prefix)
    {
        if (prefix.Uri is null)
            onUndeclaredPrefix(prefix.Text);
    }

    /// <summary>
    /// Two prefixes may stand for one namespace, and so two different names for one attribute.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool MayRepeatEarlier(RawAttribute[] attributes, int index)
    {
        var name = attributes[index].Name;
        for (var i = 0; i < index && i < XmlScanner.MostAttributesToCompare; i++)
        {
            var earlier = attributes[i].Name;
            if (earlier.Prefix.Text.Length == 0 || earlier.Local != name.Local)
                continue;
            var isUnresolved = earlier.Prefix.Uri is null || name.Prefix.Uri is null;
            if (isUnresolved || earlier.Prefix.Uri == name.Prefix.Uri)
                return true;
        }
        return false;
    }

    private void Declare(XmlPrefix prefix, string uri, int depth)
    {
        var isReserved = prefix.Text is "xml" or "xmlns" || uri is XmlPrefix.XmlUri or XmlPrefix.XmlnsUri;
        var unbindsPrefix = uri.Length == 0 && prefix.Text.Length > 0;
        if (isReserved || unbindsPrefix)
            verify();

        declarations.Push(new Declaration(prefix, OuterUri: prefix.Uri, OuterDepth: innermostDepth));
        prefix.Uri = uri;
        innermostDepth = depth;
    }

    private void UndoLastDeclaration()
    {
        var declaration = declarations.Pop();
        declaration.Prefix.Uri = declaration.OuterUri;
        innermostDepth = declaration.OuterDepth;
    }

    /// <summary>A prefix that was declared, and what to restore when its element ends.</summary>
    private readonly record struct Declaration(XmlPrefix Prefix, string? OuterUri, int OuterDepth);
}
