' The menu's two commands. Python examines a copy of the workbook, and a box shows its words.
' The functions use nothing in this module, so they outlive any failure here.
Option Explicit
Option Private Module

' VBA's own MsgBox would garble Greek letters, and cut the text short.
Private Declare PtrSafe Function MessageBoxW Lib "user32" (ByVal owner As LongPtr, ByVal words As LongPtr, ByVal title As LongPtr, ByVal style As Long) As Long

Private Const UDF As String = "eosheet.hosts.excel.udf"
Private Const EXPLAIN_TITLE As String = "Explain this cell"
Private Const CHECK_TITLE As String = "Check this workbook"
Private Const BUTTON As Long = 1
Private Const POPUP As Long = 10
Private Const OK_ONLY As Long = 0
Private Const OK_OR_CANCEL As Long = 1
Private Const CLICKED_OK As Long = 1

' Excel shows the menu on its Add-ins tab. Being temporary, nothing outlasts the add-in.
Public Sub EosheetAddMenu()
    Dim menu As Object
    On Error Resume Next
    Set menu = Application.CommandBars("Worksheet Menu Bar").Controls.Add(Type:=POPUP, Temporary:=True)
    menu.Caption = "eosheet"
    AddButton menu, EXPLAIN_TITLE, "EosheetExplain"
    AddButton menu, CHECK_TITLE, "EosheetCheck"
    AddButton Application.CommandBars("Cell"), EXPLAIN_TITLE, "EosheetExplain"
End Sub

Private Sub AddButton(ByVal menu As Object, ByVal title As String, ByVal macro As String)
    Dim added As Object
    Set added = menu.Controls.Add(Type:=BUTTON, Temporary:=True)
    added.Caption = title
    added.OnAction = macro
End Sub

Public Sub EosheetExplain()
    RunCommand EXPLAIN_TITLE, True
End Sub

Public Sub EosheetCheck()
    RunCommand CHECK_TITLE, False
End Sub

Private Sub RunCommand(ByVal title As String, ByVal isForCell As Boolean)
    Dim sent As Variant, pages As Variant, position As Long, style As Long
    On Error GoTo failed
    ' Python names the copy, since VBA would garble a user's name in TEMP, and then deletes it.
    sent = Array(EosheetServer().CallUDF(UDF, "path_for_copy", Array()), 0#, 0#, 0#)
    If isForCell Then
        sent = Array(sent(0), WorksheetNumber(), CDbl(Application.ActiveCell.Row), CDbl(Application.ActiveCell.Column))
    End If
    Application.ActiveWorkbook.SaveCopyAs sent(0)
    pages = EosheetServer().CallUDF(UDF, "pages_of_review", sent)
    If Not VBA.IsArray(pages) Then pages = Array(pages)
    For position = LBound(pages) To UBound(pages)
        If position < UBound(pages) Then style = OK_OR_CANCEL Else style = OK_ONLY
        If Tell(title, pages(position), style) <> CLICKED_OK Then Exit For
    Next
    Exit Sub
failed:
    Tell title, "This needs a worksheet that can be edited, and eosheet's Python, which eosheet doctor checks. " & VBA.Err.Description, OK_ONLY
End Sub

' Its Index would count the charts' sheets too.
Private Function WorksheetNumber() As Double
    Dim position As Long
    For position = 1 To Application.ActiveWorkbook.Worksheets.Count
        If Application.ActiveWorkbook.Worksheets(position).Name = Application.ActiveCell.Worksheet.Name Then WorksheetNumber = position
    Next
End Function

Private Function Tell(ByVal title As String, ByVal words As String, ByVal style As Long) As Long
    title = "eosheet: " & title
    Tell = MessageBoxW(Application.Hwnd, VBA.StrPtr(words), VBA.StrPtr(title), style)
End Function
