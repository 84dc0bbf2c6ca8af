namespace SbmlTools.Layouts;

internal enum LinkRole : byte
{
    Undefined,
    Substrate,
    Product,
    SideSubstrate,
    SideProduct,
    Modifier,
    Activator,
    Inhibitor,
}
