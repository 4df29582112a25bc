' Carries calls from cells to one Python process, through xlwings' DLL and COM server.
'
' This takes the place of xlwings' own VBA, which lets the active workbook choose the interpreter
' and puts its folder on the import path. Here nothing of a workbook but cell values reaches Python.
' VBA's own names are qualified, because a plugin's function of the same name would hide them.
Option Explicit
Option Private Module

Private Declare PtrSafe Function LoadLibraryW Lib "kernel32" (ByVal pointer As LongPtr) As LongPtr
Private Declare PtrSafe Function GetCurrentDirectoryW Lib "kernel32" (ByVal capacity As Long, ByVal pointer As LongPtr) As Long
Private Declare PtrSafe Function SetCurrentDirectoryW Lib "kernel32" (ByVal pointer As LongPtr) As Long
#If Win64 Then
Private Declare PtrSafe Function XLPyDLLActivateAuto Lib "${dll_name_64}" (ByRef outcome As Variant, ByVal commandLine As String, ByVal activation As Long) As Long
#Else
Private Declare PtrSafe Function XLPyDLLActivateAuto Lib "${dll_name_32}" (ByRef outcome As Variant, ByVal commandLine As String, ByVal activation As Long) As Long
#End If

Private Const STOP_SERVER As Long = -1
Private Const FIND_SERVER As Long = 0
Private Const START_SERVER As Long = 1
Private Const SECONDS_BETWEEN_FAILED_STARTS As Long = 10
Private Const LONGEST_PATH As Long = 32767
Private Const MOST_CELLS As Long = ${most_cells}

Private dllIsLoaded As Boolean
Private startTag As Long
Private startFailure As String
Private startFailedAt As Double

' `given` holds the function's name, then its arguments as Excel passed them.
Public Function EosheetCall(ByRef given As Variant) As Variant
    Dim sent() As Variant, position As Long
    On Error GoTo failed
    ReDim sent(0 To UBound(given))
    For position = 0 To UBound(given)
        If VBA.IsObject(given(position)) Then
            sent(position) = ValuesOf(given(position))
            If AwaitsCalculation(given(position), sent(position)) Then
                EosheetCall = VBA.CVErr(Excel.xlErrNA)
                Exit Function
            End If
        ElseIf Not VBA.IsMissing(given(position)) Then
            sent(position) = given(position)
        End If
    Next
    EosheetCall = WithErrorValues(EosheetServer().CallUDF("eosheet.hosts.excel.udf", "calculate", sent))
    Exit Function
failed:
    If given(0) = "EOS_WHY" Then
        EosheetCall = "Python did not answer. Run: eosheet doctor. " & VBA.Err.Description
    Else
        EosheetCall = VBA.CVErr(Excel.xlErrNA)
    End If
    StopServer
End Function

' Value2, because Value rounds a currency to four decimals and turns a number into a date.
Private Function ValuesOf(ByVal block As Object) As Variant
    Dim used As Object
    ' Of (A1:A3,C1:C3), Value2 would silently give the first area alone.
    If block.Areas.Count > 1 Then
        ValuesOf = VBA.CVErr(Excel.xlErrValue)
        Exit Function
    End If
    ' Whole columns and rows end with the last in use, but never shrink to a single cell.
    If block.Rows.Count = block.Worksheet.Rows.Count Then
        Set used = block.Worksheet.UsedRange
        Set block = block.Resize(AtLeastTwo(used.Row + used.Rows.Count - 1), block.Columns.Count)
    End If
    If block.Columns.Count = block.Worksheet.Columns.Count Then
        Set used = block.Worksheet.UsedRange
        Set block = block.Resize(block.Rows.Count, AtLeastTwo(used.Column + used.Columns.Count - 1))
    End If
    If block.CountLarge > MOST_CELLS Then
        ValuesOf = VBA.CVErr(Excel.xlErrValue)
    Else
        ValuesOf = block.Value2
    End If
End Function

' Excel may call before it has calculated the cells given, and then calls again. Their formulas
' read as Empty meanwhile, which Python would take for blanks, and calculate with its defaults.
Private Function AwaitsCalculation(ByVal block As Object, ByRef contents As Variant) As Boolean
    Dim hasFormulas As Variant, down As Long, across As Long
    If Not VBA.IsArray(contents) Then
        If VBA.IsEmpty(contents) Then AwaitsCalculation = block.HasFormula
        Exit Function
    End If
    hasFormulas = block.HasFormula ' Null if only some cells have one
    If VBA.IsNull(hasFormulas) Then hasFormulas = True
    If Not hasFormulas Then Exit Function
    For down = 1 To UBound(contents, 1)
        For across = 1 To UBound(contents, 2)
            If VBA.IsEmpty(contents(down, across)) Then
                AwaitsCalculation = block.Cells(down, across).HasFormula
                If AwaitsCalculation Then Exit Function
            End If
        Next
    Next
End Function

Private Function AtLeastTwo(ByVal extent As Long) As Long
    If extent < 2 Then AtLeastTwo = 2 Else AtLeastTwo = extent
End Function

' xlwings returns one cell as a scalar, one row as a 1-D array and more as a 2-D array.
Private Function WithErrorValues(ByVal answer As Variant) As Variant
    Dim down As Long, across As Long
    If Not VBA.IsArray(answer) Then
        answer = CellValue(answer)
    ElseIf HasTwoDimensions(answer) Then
        For down = LBound(answer, 1) To UBound(answer, 1)
            For across = LBound(answer, 2) To UBound(answer, 2)
                answer(down, across) = CellValue(answer(down, across))
            Next
        Next
    Else
        For across = LBound(answer) To UBound(answer)
            answer(across) = CellValue(answer(across))
        Next
    End If
    WithErrorValues = answer
End Function

' Every number comes as a Double, which leaves Long to mean an error. No text is ever taken for one.
Private Function CellValue(ByVal element As Variant) As Variant
    If VBA.VarType(element) = VBA.vbLong Then CellValue = VBA.CVErr(element) Else CellValue = element
End Function

Private Function HasTwoDimensions(ByRef answer As Variant) As Boolean
    On Error GoTo flat
    HasTwoDimensions = UBound(answer, 2) >= LBound(answer, 2)
flat:
End Function

' The running server, or a new one if there was none or it has died.
Public Function EosheetServer() As Object
    Dim found As Variant
    If dllIsLoaded Then
        If XLPyDLLActivateAuto(found, PythonCommand(), FIND_SERVER) = 0 Then Set EosheetServer = found
    End If
    If Not EosheetServer Is Nothing Then Exit Function
    ' Without the pause, each cell of a sheet would wait for a start that cannot succeed.
    If startFailure = "" Or Abs(VBA.Timer - startFailedAt) >= SECONDS_BETWEEN_FAILED_STARTS Then
        startFailure = TryToStart(found)
        startFailedAt = VBA.Timer
    End If
    If startFailure <> "" Then VBA.Err.Raise 1000, "eosheet", startFailure
    Set EosheetServer = found
End Function

' Gives the cause of a failure, or "". Python inherits the working directory, which is often a
' workbook's folder, so for that moment it is the interpreter's own.
Private Function TryToStart(ByRef found As Variant) As String
    Dim previous As String, home As String, dll As String
    home = ${folder}
#If Win64 Then
    dll = ${dll_path_64}
#Else
    dll = ${dll_path_32}
#End If
    previous = VBA.Space(LONGEST_PATH)
    GetCurrentDirectoryW LONGEST_PATH, VBA.StrPtr(previous)
    If SetCurrentDirectoryW(VBA.StrPtr(home)) = 0 Then
        TryToStart = "There is no folder " & home
        Exit Function
    End If
    On Error GoTo failed
    startTag = CLng(VBA.Timer * 100)
    ' Once loaded by its full path, the DLL answers to the bare name in its declaration.
    If Not dllIsLoaded Then dllIsLoaded = LoadLibraryW(VBA.StrPtr(dll)) <> 0
    If Not dllIsLoaded Then
        TryToStart = "Could not load " & dll
    ElseIf XLPyDLLActivateAuto(found, PythonCommand(), START_SERVER) <> 0 Then
        TryToStart = "Could not start Python: " & found
    End If
failed:
    If VBA.Err.Number <> 0 Then TryToStart = "Could not call " & dll & ": " & VBA.Err.Description
    SetCurrentDirectoryW VBA.StrPtr(previous)
End Function

Private Sub StopServer()
    Dim unused As Variant
    If dllIsLoaded Then XLPyDLLActivateAuto unused, PythonCommand(), STOP_SERVER
End Sub

' The DLL keeps one process and one CLSID for each distinct command, so all workbooks share this
' one. Each start has a new tag, because COM may still take a dead server's CLSID to be in use.
Private Function PythonCommand() As String
    PythonCommand = ${command} & " " & startTag
End Function
