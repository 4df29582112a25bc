' Gives the Function Wizard its help, from the add-in's own sheet, and adds the menu. After a first
' row that records the build, each row holds: name, category, summary, number of arguments, and
' their help.
Option Explicit

Private Sub Workbook_Open()
    Dim helpTable As Variant, down As Long, wasUpdating As Boolean
    ' The functions work without their help or the menu, so no failure here may stop Excel from starting.
    On Error Resume Next
    helpTable = Me.Worksheets(1).UsedRange.Value2
    wasUpdating = Me.Application.ScreenUpdating
    Me.Application.ScreenUpdating = False
    Me.IsAddin = False ' MacroOptions "cannot edit a macro on a hidden workbook"
    For down = 2 To UBound(helpTable, 1)
        Describe helpTable, down
    Next
    Me.IsAddin = True
    Me.Saved = True
    Me.Application.ScreenUpdating = wasUpdating
    ' Last, and by name, so that nothing above needs the menu's module even to compile.
    Me.Application.Run "'" & Me.Name & "'!EosheetAddMenu"
End Sub

Private Sub Describe(ByRef helpTable As Variant, ByVal down As Long)
    Dim qualified As String, argumentHelp() As String, arity As Long, position As Long
    qualified = "'" & Me.Name & "'!" & helpTable(down, 1)
    arity = CLng(helpTable(down, 4))
    If arity = 0 Then
        Me.Application.MacroOptions Macro:=qualified, Category:=CStr(helpTable(down, 2)), _
            Description:=CStr(helpTable(down, 3))
    Else
        ReDim argumentHelp(1 To arity)
        For position = 1 To arity
            argumentHelp(position) = CStr(helpTable(down, 4 + position))
        Next
        Me.Application.MacroOptions Macro:=qualified, Category:=CStr(helpTable(down, 2)), _
            Description:=CStr(helpTable(down, 3)), ArgumentDescriptions:=argumentHelp
    End If
End Sub
