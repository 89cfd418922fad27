; ModuleID = 'tour.c'
source_filename = "tour.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.node = type { i32, ptr }
%struct.big = type { i8, [5 x i16], i64 }

@last = internal global %struct.node { i32 7, ptr null }, align 8
@first = dso_local local_unnamed_addr global %struct.node { i32 -5, ptr @last }, align 8
@squares = dso_local global [2 x [3 x i16]] [[3 x i16] [i16 0, i16 1, i16 4], [3 x i16] [i16 9, i16 -16, i16 25]], align 2
@middle = dso_local local_unnamed_addr global ptr getelementptr inbounds ([2 x [3 x i16]], ptr @squares, i64 0, i64 1, i64 1), align 8
@CALLS = dso_local local_unnamed_addr global i32 3, align 4
@calls = dso_local local_unnamed_addr global i32 40, align 4
@.str = private unnamed_addr constant [5 x i8] c"zero\00", align 1
@.str.1 = private unnamed_addr constant [6 x i8] c"o\22n;e\00", align 1
@.str.2 = private unnamed_addr constant [5 x i8] c"\\two\00", align 1
@.str.3 = private unnamed_addr constant [6 x i8] c"three\00", align 1
@.str.4 = private unnamed_addr constant [6 x i8] c"[four\00", align 1
@Calls = dso_local local_unnamed_addr global i32 0, align 4
@operations = dso_local local_unnamed_addr global [3 x ptr] [ptr @wide, ptr @choose, ptr @bits], align 16
@reltable.name = private unnamed_addr constant [4 x i32] [i32 trunc (i64 sub (i64 ptrtoint (ptr @.str to i64), i64 ptrtoint (ptr @reltable.name to i64)) to i32), i32 trunc (i64 sub (i64 ptrtoint (ptr @.str.1 to i64), i64 ptrtoint (ptr @reltable.name to i64)) to i32), i32 trunc (i64 sub (i64 ptrtoint (ptr @.str.2 to i64), i64 ptrtoint (ptr @reltable.name to i64)) to i32), i32 trunc (i64 sub (i64 ptrtoint (ptr @.str.3 to i64), i64 ptrtoint (ptr @reltable.name to i64)) to i32)], align 4

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind readnone uwtable willreturn
define dso_local i64 @divide(i64 noundef %0, i64 noundef %1) local_unnamed_addr #0 {
  %3 = or i64 %1, 2
  %4 = sdiv i64 %0, %3
  %5 = add nsw i64 %3, 4
  %6 = srem i64 %0, %5
  %7 = add nsw i64 %6, %4
  %8 = udiv i64 %0, %3
  %9 = mul i64 %8, 3
  %10 = add i64 %7, %9
  %11 = trunc i64 %0 to i32
  %12 = trunc i64 %3 to i32
  %13 = urem i32 %11, %12
  %14 = zext i32 %13 to i64
  %15 = add i64 %10, %14
  %16 = shl i32 %11, 16
  %17 = ashr exact i32 %16, 16
  %18 = shl i32 %12, 24
  %19 = ashr exact i32 %18, 24
  %20 = sdiv i32 %17, %19
  %21 = sext i32 %20 to i64
  %22 = add i64 %15, %21
  ret i64 %22
}

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind readnone uwtable willreturn
define dso_local i64 @shift(i64 noundef %0, i64 noundef %1) local_unnamed_addr #0 {
  %3 = and i64 %1, 63
  %4 = shl i64 %0, %3
  %5 = and i64 %1, 31
  %6 = lshr i64 %0, %5
  %7 = xor i64 %4, %6
  %8 = and i64 %1, 15
  %9 = ashr i64 %0, %8
  %10 = xor i64 %7, %9
  %11 = trunc i64 %0 to i32
  %12 = ashr i32 %11, 3
  %13 = sext i32 %12 to i64
  %14 = xor i64 %10, %13
  ret i64 %14
}

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind readnone uwtable willreturn
define dso_local i64 @compare(i64 noundef %0, i64 noundef %1) local_unnamed_addr #0 {
  %3 = icmp slt i64 %0, %1
  %4 = zext i1 %3 to i64
  %5 = icmp ult i64 %0, %1
  %6 = select i1 %5, i64 2, i64 0
  %7 = or i64 %6, %4
  %8 = trunc i64 %0 to i32
  %9 = trunc i64 %1 to i32
  %10 = icmp slt i32 %8, %9
  %11 = select i1 %10, i64 0, i64 4
  %12 = and i32 %8, 255
  %13 = and i32 %9, 255
  %14 = icmp ugt i32 %12, %13
  %15 = select i1 %14, i64 8, i64 0
  %16 = icmp eq i64 %0, %1
  %17 = select i1 %16, i64 0, i64 16
  %18 = trunc i64 %0 to i16
  %19 = icmp slt i16 %18, -1
  %20 = select i1 %19, i64 32, i64 0
  %21 = icmp sgt i64 %0, %1
  %22 = select i1 %21, i64 64, i64 128
  %23 = or i64 %7, %17
  %24 = or i64 %23, %20
  %25 = or i64 %24, %22
  %26 = or i64 %25, %11
  %27 = or i64 %26, %15
  ret i64 %27
}

; Function Attrs: mustprogress nofree noinline nosync nounwind readnone uwtable willreturn
define dso_local i64 @bits(i64 noundef %0, i64 noundef %1) #1 {
  %3 = tail call i64 @llvm.ctpop.i64(i64 %0), !range !4
  %4 = trunc i64 %3 to i32
  %5 = or i64 %0, 1
  %6 = tail call i64 @llvm.ctlz.i64(i64 %5, i1 true), !range !5
  %7 = trunc i64 %6 to i32
  %8 = mul nuw nsw i32 %7, 100
  %9 = trunc i64 %1 to i32
  %10 = or i32 %9, 256
  %11 = tail call i32 @llvm.cttz.i32(i32 %10, i1 true), !range !6
  %12 = mul nuw nsw i32 %11, 10000
  %13 = trunc i64 %0 to i32
  %14 = tail call i32 @llvm.bswap.i32(i32 %13)
  %15 = add i32 %14, %4
  %16 = add i32 %15, %8
  %17 = add i32 %16, %12
  %18 = zext i32 %17 to i64
  %19 = tail call i64 @llvm.fshl.i64(i64 %0, i64 %0, i64 %1)
  %20 = trunc i64 %1 to i16
  %21 = trunc i64 %0 to i16
  %22 = tail call i16 @llvm.fshr.i16(i16 %20, i16 %20, i16 %21)
  %23 = zext i16 %22 to i64
  %24 = trunc i64 %0 to i8
  %25 = tail call i8 @llvm.bitreverse.i8(i8 %24)
  %26 = zext i8 %25 to i64
  %27 = shl i64 %0, 32
  %28 = ashr exact i64 %27, 32
  %29 = tail call i64 @llvm.abs.i64(i64 %28, i1 true)
  %30 = add i64 %19, %26
  %31 = add i64 %30, %29
  %32 = add i64 %31, %23
  %33 = add i64 %32, %18
  ret i64 %33
}

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare i64 @llvm.ctpop.i64(i64) #2

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare i64 @llvm.ctlz.i64(i64, i1 immarg) #2

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare i32 @llvm.cttz.i32(i32, i1 immarg) #2

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare i32 @llvm.bswap.i32(i32) #2

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare i64 @llvm.fshl.i64(i64, i64, i64) #2

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare i16 @llvm.fshr.i16(i16, i16, i16) #2

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare i8 @llvm.bitreverse.i8(i8) #2

; Function Attrs: mustprogress nofree noinline nosync nounwind readnone uwtable willreturn
define dso_local i64 @overflow(i64 noundef %0, i64 noundef %1) local_unnamed_addr #1 {
  %3 = tail call { i64, i1 } @llvm.smul.with.overflow.i64(i64 %0, i64 %1)
  %4 = extractvalue { i64, i1 } %3, 1
  %5 = extractvalue { i64, i1 } %3, 0
  %6 = zext i1 %4 to i64
  %7 = tail call { i64, i1 } @llvm.uadd.with.overflow.i64(i64 %0, i64 %1)
  %8 = extractvalue { i64, i1 } %7, 1
  %9 = extractvalue { i64, i1 } %7, 0
  %10 = select i1 %8, i64 2, i64 0
  %11 = trunc i64 %0 to i32
  %12 = trunc i64 %1 to i32
  %13 = tail call { i32, i1 } @llvm.ssub.with.overflow.i32(i32 %11, i32 %12)
  %14 = extractvalue { i32, i1 } %13, 1
  %15 = extractvalue { i32, i1 } %13, 0
  %16 = select i1 %14, i64 4, i64 0
  %17 = xor i64 %5, %9
  %18 = sext i32 %15 to i64
  %19 = xor i64 %17, %18
  %20 = shl i64 %19, 3
  %21 = tail call i32 @llvm.usub.sat.i32(i32 %11, i32 %12)
  %22 = zext i32 %21 to i64
  %23 = or i64 %10, %6
  %24 = add nuw nsw i64 %23, %22
  %25 = add nuw nsw i64 %24, %16
  %26 = add i64 %25, %20
  ret i64 %26
}

; Function Attrs: argmemonly mustprogress nofree nosync nounwind willreturn
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #3

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare { i64, i1 } @llvm.smul.with.overflow.i64(i64, i64) #2

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare { i64, i1 } @llvm.uadd.with.overflow.i64(i64, i64) #2

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare { i32, i1 } @llvm.ssub.with.overflow.i32(i32, i32) #2

; Function Attrs: argmemonly mustprogress nofree nosync nounwind willreturn
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #3

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind readnone uwtable willreturn
define dso_local i64 @wide(i64 noundef %0, i64 noundef %1) #0 {
  %3 = zext i64 %0 to i128
  %4 = zext i64 %1 to i128
  %5 = mul nuw i128 %4, %3
  %6 = lshr i128 %5, 64
  %7 = trunc i128 %6 to i64
  ret i64 %7
}

; Function Attrs: nofree noinline norecurse nosync nounwind readnone uwtable
define dso_local i64 @swap(i64 noundef %0, i64 noundef %1, i32 noundef %2) local_unnamed_addr #4 {
  br label %4

4:                                                ; preds = %4, %3
  %5 = phi i64 [ %1, %3 ], [ %7, %4 ]
  %6 = phi i32 [ %2, %3 ], [ %9, %4 ]
  %7 = phi i64 [ %0, %3 ], [ %5, %4 ]
  %8 = icmp eq i32 %6, 0
  %9 = add i32 %6, -1
  br i1 %8, label %10, label %4, !llvm.loop !7

10:                                               ; preds = %4
  %11 = mul i64 %5, -2
  %12 = add i64 %7, %11
  ret i64 %12
}

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind readnone uwtable willreturn
define dso_local i64 @choose(i64 noundef %0, i64 noundef %1) #0 {
  %3 = urem i64 %0, 7
  %4 = trunc i64 %3 to i32
  switch i32 %4, label %14 [
    i32 0, label %5
    i32 2, label %7
    i32 3, label %9
    i32 6, label %12
  ]

5:                                                ; preds = %2
  %6 = add i64 %1, 1
  br label %14

7:                                                ; preds = %2
  %8 = mul i64 %1, 3
  br label %9

9:                                                ; preds = %2, %7
  %10 = phi i64 [ %1, %2 ], [ %8, %7 ]
  %11 = xor i64 %10, %0
  br label %14

12:                                               ; preds = %2
  %13 = tail call i64 @wide(i64 noundef %0, i64 noundef %1)
  br label %14

14:                                               ; preds = %2, %12, %9, %5
  %15 = phi i64 [ %13, %12 ], [ %11, %9 ], [ %6, %5 ], [ 9, %2 ]
  ret i64 %15
}

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind readnone uwtable willreturn
define dso_local ptr @name(i32 noundef %0) local_unnamed_addr #0 {
  %2 = urem i32 %0, 5
  %3 = icmp ult i32 %2, 4
  br i1 %3, label %4, label %8

4:                                                ; preds = %1
  %5 = zext i32 %2 to i64
  %6 = shl i64 %5, 2
  %7 = call ptr @llvm.load.relative.i64(ptr @reltable.name, i64 %6)
  br label %8

8:                                                ; preds = %1, %4
  %9 = phi ptr [ %7, %4 ], [ getelementptr inbounds ([6 x i8], ptr @.str.4, i64 0, i64 0), %1 ]
  ret ptr %9
}

; Function Attrs: nofree noinline norecurse nosync nounwind readonly uwtable
define dso_local i64 @hash(ptr nocapture noundef readonly %0) local_unnamed_addr #5 {
  %2 = load i8, ptr %0, align 1, !tbaa !10
  %3 = icmp eq i8 %2, 0
  br i1 %3, label %14, label %4

4:                                                ; preds = %1, %4
  %5 = phi i8 [ %12, %4 ], [ %2, %1 ]
  %6 = phi i64 [ %11, %4 ], [ 5381, %1 ]
  %7 = phi ptr [ %9, %4 ], [ %0, %1 ]
  %8 = mul i64 %6, 33
  %9 = getelementptr inbounds i8, ptr %7, i64 1
  %10 = sext i8 %5 to i64
  %11 = add i64 %8, %10
  %12 = load i8, ptr %9, align 1, !tbaa !10
  %13 = icmp eq i8 %12, 0
  br i1 %13, label %14, label %4, !llvm.loop !13

14:                                               ; preds = %4, %1
  %15 = phi i64 [ 5381, %1 ], [ %11, %4 ]
  ret i64 %15
}

; Function Attrs: nofree noinline nosync nounwind uwtable
define dso_local i64 @fib(i32 noundef %0) local_unnamed_addr #6 {
  %2 = load i32, ptr @Calls, align 4, !tbaa !14
  %3 = add nsw i32 %2, 1
  store i32 %3, ptr @Calls, align 4, !tbaa !14
  %4 = icmp ult i32 %0, 2
  br i1 %4, label %5, label %10

5:                                                ; preds = %10, %1
  %6 = phi i64 [ 0, %1 ], [ %16, %10 ]
  %7 = phi i32 [ %0, %1 ], [ %15, %10 ]
  %8 = zext i32 %7 to i64
  %9 = add i64 %6, %8
  ret i64 %9

10:                                               ; preds = %1, %10
  %11 = phi i32 [ %15, %10 ], [ %0, %1 ]
  %12 = phi i64 [ %16, %10 ], [ 0, %1 ]
  %13 = add i32 %11, -1
  %14 = tail call i64 @fib(i32 noundef %13)
  %15 = add i32 %11, -2
  %16 = add i64 %14, %12
  %17 = load i32, ptr @Calls, align 4, !tbaa !14
  %18 = add nsw i32 %17, 1
  store i32 %18, ptr @Calls, align 4, !tbaa !14
  %19 = icmp ult i32 %15, 2
  br i1 %19, label %5, label %10
}

; Function Attrs: nofree noinline nosync nounwind readnone uwtable
define dso_local i32 @even(i32 noundef %0) local_unnamed_addr #7 {
  %2 = icmp eq i32 %0, 0
  br i1 %2, label %6, label %3

3:                                                ; preds = %1
  %4 = add i32 %0, -1
  %5 = tail call i32 @odd(i32 noundef %4)
  br label %6

6:                                                ; preds = %1, %3
  %7 = phi i32 [ %5, %3 ], [ 1, %1 ]
  ret i32 %7
}

; Function Attrs: nofree noinline nosync nounwind readnone uwtable
define dso_local i32 @odd(i32 noundef %0) local_unnamed_addr #7 {
  %2 = icmp eq i32 %0, 0
  br i1 %2, label %6, label %3

3:                                                ; preds = %1
  %4 = add i32 %0, -1
  %5 = tail call i32 @even(i32 noundef %4)
  br label %6

6:                                                ; preds = %1, %3
  %7 = phi i32 [ %5, %3 ], [ 0, %1 ]
  ret i32 %7
}

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind readnone uwtable willreturn
define dso_local { i64, i32 } @split(i64 noundef %0) local_unnamed_addr #0 {
  %2 = ashr i64 %0, 8
  %3 = trunc i64 %0 to i32
  %4 = shl i32 %3, 24
  %5 = ashr exact i32 %4, 24
  %6 = insertvalue { i64, i32 } poison, i64 %2, 0
  %7 = insertvalue { i64, i32 } %6, i32 %5, 1
  ret { i64, i32 } %7
}

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind uwtable willreturn
define dso_local i64 @spoil(ptr nocapture noundef byval(%struct.big) align 8 %0) local_unnamed_addr #8 {
  %2 = getelementptr inbounds %struct.big, ptr %0, i64 0, i32 1, i64 4
  %3 = load i16, ptr %2, align 2, !tbaa !16
  %4 = sext i16 %3 to i64
  %5 = add nsw i64 %4, 1
  %6 = getelementptr inbounds %struct.big, ptr %0, i64 0, i32 2
  %7 = load i64, ptr %6, align 8, !tbaa !18
  %8 = add nsw i64 %5, %7
  %9 = getelementptr inbounds %struct.big, ptr %0, i64 0, i32 0
  %10 = load i8, ptr %9, align 8, !tbaa !21
  %11 = sext i8 %10 to i64
  %12 = add nsw i64 %8, %11
  ret i64 %12
}

; Function Attrs: nofree noinline norecurse nosync nounwind uwtable
define dso_local void @sort(ptr nocapture noundef %0, i32 noundef %1) local_unnamed_addr #9 {
  %3 = icmp sgt i32 %1, 1
  br i1 %3, label %4, label %9

4:                                                ; preds = %2, %17
  %5 = phi i32 [ %18, %17 ], [ 1, %2 ]
  %6 = zext i32 %5 to i64
  %7 = getelementptr inbounds i32, ptr %0, i64 %6
  %8 = load i32, ptr %7, align 4, !tbaa !14
  br label %10

9:                                                ; preds = %17, %2
  ret void

10:                                               ; preds = %4, %20
  %11 = phi i32 [ %5, %4 ], [ %12, %20 ]
  %12 = add nsw i32 %11, -1
  %13 = zext i32 %12 to i64
  %14 = getelementptr inbounds i32, ptr %0, i64 %13
  %15 = load i32, ptr %14, align 4, !tbaa !14
  %16 = icmp sgt i32 %15, %8
  br i1 %16, label %20, label %17

17:                                               ; preds = %20, %10
  %18 = add nuw nsw i32 %5, 1
  %19 = icmp eq i32 %18, %1
  br i1 %19, label %9, label %4, !llvm.loop !22

20:                                               ; preds = %10
  %21 = zext i32 %11 to i64
  %22 = getelementptr inbounds i32, ptr %0, i64 %21
  store i32 %15, ptr %22, align 4, !tbaa !14
  store i32 %8, ptr %14, align 4, !tbaa !14
  %23 = icmp sgt i32 %11, 1
  br i1 %23, label %10, label %17, !llvm.loop !23
}

; Function Attrs: nofree noinline norecurse nosync nounwind uwtable
define dso_local i64 @sorted(i64 noundef %0, i32 noundef %1) local_unnamed_addr #9 {
  %3 = zext i32 %1 to i64
  %4 = alloca i32, i64 %3, align 16
  %5 = icmp sgt i32 %1, 0
  br i1 %5, label %21, label %6

6:                                                ; preds = %21, %2
  call void @sort(ptr noundef nonnull %4, i32 noundef %1)
  %7 = getelementptr inbounds i32, ptr %4, i64 1
  %8 = load i64, ptr %4, align 16
  store i64 %8, ptr %7, align 4
  %9 = shl i64 %8, 32
  %10 = ashr exact i64 %9, 32
  %11 = ashr i64 %8, 32
  %12 = mul nsw i64 %11, 3
  %13 = add nsw i64 %12, %10
  %14 = add nsw i32 %1, -1
  %15 = sext i32 %14 to i64
  %16 = getelementptr inbounds i32, ptr %4, i64 %15
  %17 = load i32, ptr %16, align 4, !tbaa !14
  %18 = sext i32 %17 to i64
  %19 = mul nsw i64 %18, 5
  %20 = add nsw i64 %13, %19
  ret i64 %20

21:                                               ; preds = %2, %21
  %22 = phi i64 [ %28, %21 ], [ 0, %2 ]
  %23 = phi i64 [ %25, %21 ], [ %0, %2 ]
  %24 = mul i64 %23, 6364136223846793005
  %25 = add i64 %24, 1
  %26 = trunc i64 %25 to i32
  %27 = getelementptr inbounds i32, ptr %4, i64 %22
  store i32 %26, ptr %27, align 4, !tbaa !14
  %28 = add nuw nsw i64 %22, 1
  %29 = icmp eq i64 %28, %3
  br i1 %29, label %6, label %21, !llvm.loop !24
}

; Function Attrs: nounwind uwtable
define dso_local void @tour(ptr nocapture noundef %0, i64 noundef %1, i64 noundef %2) local_unnamed_addr #10 {
  %4 = alloca %struct.big, align 8
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %4) #14
  call void @llvm.memset.p0.i64(ptr noundef nonnull align 8 dereferenceable(24) %4, i8 0, i64 16, i1 false)
  %5 = trunc i64 %1 to i16
  %6 = getelementptr inbounds %struct.big, ptr %4, i64 0, i32 1, i64 4
  store i16 %5, ptr %6, align 2, !tbaa !16
  %7 = and i64 %2, 65535
  %8 = getelementptr inbounds %struct.big, ptr %4, i64 0, i32 2
  store i64 %7, ptr %8, align 8, !tbaa !18
  %9 = getelementptr inbounds %struct.big, ptr %4, i64 0, i32 0
  store i8 -3, ptr %9, align 8, !tbaa !21
  %10 = tail call i64 @divide(i64 noundef %1, i64 noundef %2)
  %11 = getelementptr inbounds i64, ptr %0, i64 1
  store i64 %10, ptr %0, align 8, !tbaa !25
  %12 = tail call i64 @shift(i64 noundef %1, i64 noundef %2)
  %13 = getelementptr inbounds i64, ptr %0, i64 2
  store i64 %12, ptr %11, align 8, !tbaa !25
  %14 = tail call i64 @compare(i64 noundef %1, i64 noundef %2)
  %15 = getelementptr inbounds i64, ptr %0, i64 3
  store i64 %14, ptr %13, align 8, !tbaa !25
  %16 = tail call i64 @bits(i64 noundef %1, i64 noundef %2)
  %17 = getelementptr inbounds i64, ptr %0, i64 4
  store i64 %16, ptr %15, align 8, !tbaa !25
  %18 = tail call i64 @overflow(i64 noundef %1, i64 noundef %2)
  %19 = getelementptr inbounds i64, ptr %0, i64 5
  store i64 %18, ptr %17, align 8, !tbaa !25
  %20 = tail call i64 @wide(i64 noundef %1, i64 noundef %2)
  %21 = getelementptr inbounds i64, ptr %0, i64 6
  store i64 %20, ptr %19, align 8, !tbaa !25
  %22 = trunc i64 %1 to i32
  %23 = and i32 %22, 7
  %24 = tail call i64 @swap(i64 noundef %1, i64 noundef %2, i32 noundef %23)
  %25 = getelementptr inbounds i64, ptr %0, i64 7
  store i64 %24, ptr %21, align 8, !tbaa !25
  %26 = load i64, ptr %25, align 8, !tbaa !25
  br label %30

27:                                               ; preds = %30
  store i64 %36, ptr %25, align 8, !tbaa !25
  %28 = getelementptr inbounds i64, ptr %0, i64 8
  %29 = load i64, ptr %28, align 8, !tbaa !25
  br label %94

30:                                               ; preds = %3, %30
  %31 = phi i64 [ 0, %3 ], [ %37, %30 ]
  %32 = phi i64 [ %26, %3 ], [ %36, %30 ]
  %33 = mul i64 %32, 3
  %34 = add i64 %31, %1
  %35 = tail call i64 @choose(i64 noundef %34, i64 noundef %2)
  %36 = add i64 %33, %35
  %37 = add nuw nsw i64 %31, 1
  %38 = icmp eq i64 %37, 7
  br i1 %38, label %27, label %30, !llvm.loop !26

39:                                               ; preds = %94
  %40 = tail call { i64, i32 } @split(i64 noundef %1)
  %41 = extractvalue { i64, i32 } %40, 1
  %42 = extractvalue { i64, i32 } %40, 0
  %43 = getelementptr inbounds i64, ptr %0, i64 9
  %44 = and i64 %1, 1
  %45 = trunc i64 %44 to i32
  %46 = or i32 %45, 6
  %47 = tail call i64 @fib(i32 noundef %46)
  %48 = load i32, ptr @Calls, align 4, !tbaa !14
  %49 = mul nsw i32 %48, 100
  %50 = load i32, ptr @CALLS, align 4, !tbaa !14
  %51 = load i32, ptr @calls, align 4, !tbaa !14
  %52 = mul nsw i32 %51, %50
  %53 = add nsw i32 %52, %49
  %54 = trunc i64 %2 to i32
  %55 = and i32 %54, 15
  %56 = tail call i32 @even(i32 noundef %55)
  %57 = add nsw i32 %53, %56
  %58 = sext i32 %57 to i64
  %59 = getelementptr inbounds i64, ptr %0, i64 10
  %60 = add i64 %47, %58
  store i64 %60, ptr %43, align 8, !tbaa !25
  %61 = sext i32 %41 to i64
  %62 = add nsw i64 %42, %61
  %63 = getelementptr inbounds i64, ptr %0, i64 11
  store i64 %62, ptr %59, align 8, !tbaa !25
  %64 = tail call i64 @spoil(ptr noundef nonnull byval(%struct.big) align 8 %4)
  %65 = getelementptr inbounds %struct.big, ptr %4, i64 0, i32 1, i64 2
  %66 = load i16, ptr %65, align 2, !tbaa !16
  %67 = sext i16 %66 to i64
  %68 = getelementptr inbounds i64, ptr %0, i64 12
  %69 = add i64 %64, %67
  store i64 %69, ptr %63, align 8, !tbaa !25
  %70 = and i32 %54, 3
  %71 = or i32 %70, 4
  %72 = tail call i64 @sorted(i64 noundef %1, i32 noundef %71)
  %73 = getelementptr inbounds i64, ptr %0, i64 13
  store i64 %72, ptr %68, align 8, !tbaa !25
  %74 = urem i64 %1, 3
  %75 = getelementptr inbounds [3 x ptr], ptr @operations, i64 0, i64 %74
  %76 = load ptr, ptr %75, align 8, !tbaa !27
  %77 = tail call i64 %76(i64 noundef %1, i64 noundef %2) #14
  %78 = getelementptr inbounds i64, ptr %0, i64 14
  store i64 %77, ptr %73, align 8, !tbaa !25
  %79 = load i32, ptr getelementptr inbounds (%struct.node, ptr @first, i64 0, i32 0), align 8, !tbaa !29
  %80 = load ptr, ptr getelementptr inbounds (%struct.node, ptr @first, i64 0, i32 1), align 8, !tbaa !31
  %81 = getelementptr inbounds %struct.node, ptr %80, i64 0, i32 0
  %82 = load i32, ptr %81, align 8, !tbaa !29
  %83 = add nsw i32 %82, %79
  %84 = load ptr, ptr @middle, align 8, !tbaa !27
  %85 = load i16, ptr %84, align 2, !tbaa !16
  %86 = sext i16 %85 to i32
  %87 = add nsw i32 %83, %86
  %88 = urem i64 %2, 3
  %89 = getelementptr inbounds [2 x [3 x i16]], ptr @squares, i64 0, i64 %44, i64 %88
  %90 = load i16, ptr %89, align 2, !tbaa !16
  %91 = sext i16 %90 to i32
  %92 = add nsw i32 %87, %91
  %93 = sext i32 %92 to i64
  store i64 %93, ptr %78, align 8, !tbaa !25
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %4) #14
  ret void

94:                                               ; preds = %27, %94
  %95 = phi i64 [ %29, %27 ], [ %101, %94 ]
  %96 = phi i32 [ 0, %27 ], [ %102, %94 ]
  %97 = mul i64 %95, 3
  %98 = add i32 %96, %22
  %99 = tail call ptr @name(i32 noundef %98)
  %100 = tail call i64 @hash(ptr noundef %99)
  %101 = add i64 %100, %97
  store i64 %101, ptr %28, align 8, !tbaa !25
  %102 = add nuw nsw i32 %96, 1
  %103 = icmp eq i32 %102, 5
  br i1 %103, label %39, label %94, !llvm.loop !32
}

; Function Attrs: argmemonly mustprogress nofree nounwind willreturn writeonly
declare void @llvm.memset.p0.i64(ptr nocapture writeonly, i8, i64, i1 immarg) #11

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare i64 @llvm.abs.i64(i64, i1 immarg) #12

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare i32 @llvm.usub.sat.i32(i32, i32) #12

; Function Attrs: argmemonly nofree nosync nounwind readonly willreturn
declare ptr @llvm.load.relative.i64(ptr, i64) #13

attributes #0 = { mustprogress nofree noinline norecurse nosync nounwind readnone uwtable willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { mustprogress nofree noinline nosync nounwind readnone uwtable willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { mustprogress nofree nosync nounwind readnone speculatable willreturn }
attributes #3 = { argmemonly mustprogress nofree nosync nounwind willreturn }
attributes #4 = { nofree noinline norecurse nosync nounwind readnone uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { nofree noinline norecurse nosync nounwind readonly uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #6 = { nofree noinline nosync nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #7 = { nofree noinline nosync nounwind readnone uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #8 = { mustprogress nofree noinline norecurse nosync nounwind uwtable willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #9 = { nofree noinline norecurse nosync nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #10 = { nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #11 = { argmemonly mustprogress nofree nounwind willreturn writeonly }
attributes #12 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #13 = { argmemonly nofree nosync nounwind readonly willreturn }
attributes #14 = { nounwind }

!llvm.module.flags = !{!0, !1, !2, !3}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = !{i64 0, i64 65}
!5 = !{i64 0, i64 64}
!6 = !{i32 0, i32 9}
!7 = distinct !{!7, !8, !9}
!8 = !{!"llvm.loop.mustprogress"}
!9 = !{!"llvm.loop.unroll.disable"}
!10 = !{!11, !11, i64 0}
!11 = !{!"omnipotent char", !12, i64 0}
!12 = !{!"Simple C/C++ TBAA"}
!13 = distinct !{!13, !8, !9}
!14 = !{!15, !15, i64 0}
!15 = !{!"int", !11, i64 0}
!16 = !{!17, !17, i64 0}
!17 = !{!"short", !11, i64 0}
!18 = !{!19, !20, i64 16}
!19 = !{!"big", !11, i64 0, !11, i64 2, !20, i64 16}
!20 = !{!"long", !11, i64 0}
!21 = !{!19, !11, i64 0}
!22 = distinct !{!22, !8, !9}
!23 = distinct !{!23, !8, !9}
!24 = distinct !{!24, !8, !9}
!25 = !{!20, !20, i64 0}
!26 = distinct !{!26, !8, !9}
!27 = !{!28, !28, i64 0}
!28 = !{!"any pointer", !11, i64 0}
!29 = !{!30, !15, i64 0}
!30 = !{!"node", !15, i64 0, !28, i64 8}
!31 = !{!30, !28, i64 8}
!32 = distinct !{!32, !8, !9}
